import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class LibraryClassNames {
  public static void main(String[] args) throws Exception {
    for (Object o :
        List.of(
            new ArrayList<>(),
            new HashMap<>(),
            new StringBuilder(),
            Optional.empty(),
            java.math.BigDecimal.ONE,
            new TreeSet<>())) System.out.println(o.getClass().getSimpleName());
  }
}
