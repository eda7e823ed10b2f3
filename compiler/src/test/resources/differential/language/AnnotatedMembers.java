import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class AnnotatedMembers {
  @interface Note {
    String value();

    int rank() default 0;
  }

  public static void main(String[] args) throws Exception {
    String word = "word".toUpperCase();
    @SuppressWarnings("unused")
    class Local {
      @Note(value = "a", rank = 1)
      String get() {
        return word;
      }
    }
    Supplier<List<String>> anonymous =
        new Supplier<>() {
          @Override
          @SuppressWarnings("unchecked")
          public List<String> get() {
            return (List<String>) (Object) List.of(new Local().get());
          }
        };
    Runnable lambda =
        () -> {
          @SuppressWarnings("unused")
          int n = 1;
          System.out.println(anonymous.get());
        };
    lambda.run();
  }
}
