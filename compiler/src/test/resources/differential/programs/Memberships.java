import java.time.*;
import java.util.*;
import java.time.format.DateTimeFormatter;

public class Memberships {
  record Member(String name, LocalDate born, Optional<String> email) {}

  public static void main(String[] args) {
    LocalDate today = LocalDate.of(2025, Month.MARCH, 1);
    DateTimeFormatter format = DateTimeFormatter.ofPattern("dd/MM/yyyy");
    List<Member> members = List.of(
        new Member("Ines Ray", LocalDate.parse("29/02/2008", format), Optional.empty()),
        new Member("Tom van Dijk", LocalDate.of(1958, 11, 3), Optional.of("Tom@Example.org")));
    for (Member member : members) {
      int age = Period.between(member.born(), today).getYears();
      String initials = Arrays.stream(member.name().split(" ")).map(part -> part.substring(0, 1).toUpperCase()).reduce("", String::concat);
      String domain = member.email().filter(e -> e.contains("@")).map(e -> e.substring(e.indexOf('@') + 1).toLowerCase()).orElse("none");
      System.out.println(String.join(" | ", initials, age < 18 ? "junior" : age >= 65 ? "senior" : "adult", member.born().format(format), domain));
    }
  }
}
