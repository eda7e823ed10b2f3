package shop;

@lombok.Value
@lombok.Builder
public class Product {
  String name;
}
