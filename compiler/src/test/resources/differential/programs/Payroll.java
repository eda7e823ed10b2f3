import java.util.*;
import java.util.stream.*;

public class Payroll {
  enum Department { SALES, ENGINEERING, SUPPORT }
  record Employee(String name, Department department, double salary, int age) {}

  public static void main(String[] args) {
    List<Employee> staff = List.of(
        new Employee("Ada", Department.ENGINEERING, 98_500, 36), new Employee("Bo", Department.SALES, 51_200.5, 24),
        new Employee("Cy", Department.ENGINEERING, 77_000, 29), new Employee("Di", Department.SALES, 64_000, 51));
    Map<Department, Double> averages = staff.stream().collect(
        Collectors.groupingBy(Employee::department, () -> new EnumMap<>(Department.class), Collectors.averagingDouble(Employee::salary)));
    System.out.println(averages);
    System.out.println(staff.stream().collect(Collectors.partitioningBy(e -> e.age() < 30, Collectors.mapping(Employee::name, Collectors.joining("/")))));
    IntSummaryStatistics ages = staff.stream().mapToInt(Employee::age).summaryStatistics();
    System.out.println(ages.getMin() + "-" + ages.getMax() + " avg " + ages.getAverage());
    staff.stream().max(Comparator.comparing(Employee::salary)).ifPresent(top -> System.out.println(top));
  }
}
