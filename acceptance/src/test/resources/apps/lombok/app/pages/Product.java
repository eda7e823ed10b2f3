package app.pages;

@lombok.Value
@lombok.Builder
class Product {
  String name;
  long cents;
}
