import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Overflowing {
  static int depth;

  static void dive() {
    depth++;
    dive();
  }

  static class Loop {
    Loop next = new Loop();
  }

  static class Self {
    public String toString() {
      return "" + this;
    }
  }

  public static void main(String[] args) throws Exception {
    try {
      dive();
    } catch (StackOverflowError e) {
      System.out.println(depth > 100);
    }
    try {
      new Loop();
    } catch (StackOverflowError e) {
      System.out.println(e.getMessage());
    }
    try {
      System.out.println(new Self());
    } catch (Error e) {
      System.out.println(e);
    }
    try {
      dive();
    } catch (VirtualMachineError e) {
      System.out.println("vm");
    }
  }
}
