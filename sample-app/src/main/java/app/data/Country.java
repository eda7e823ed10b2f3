package app.data;

public record Country(String code, String name) {}
