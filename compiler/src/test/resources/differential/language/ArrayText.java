import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ArrayText {
  public static void main(String[] args) throws Exception {
    int[] a = {1, 2};
    System.out.println(("" + a).startsWith("[I@"));
    System.out.println(new String[] {"x"}.toString().startsWith("[Ljava.lang.String;@"));
    char[] cs = {'a'};
    System.out.println(("" + cs).startsWith("[C@"));
    System.out.println(String.valueOf(cs));
    System.out.println(new Object().toString().startsWith("java.lang.Object@"));
    System.out.println(a.toString().equals("[I@" + Integer.toHexString(a.hashCode())));
    System.out.println(("" + a).equals("" + new int[] {1, 2}));
  }
}
