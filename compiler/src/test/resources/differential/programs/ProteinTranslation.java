import java.util.*;

public class ProteinTranslation {
  static final Map<String, String> CODONS = Map.ofEntries(Map.entry("AUG", "Methionine"), Map.entry("UUU", "Phenylalanine"), Map.entry("UGG", "Tryptophan"), Map.entry("UAA", "STOP"));

  public static void main(String[] args) throws Exception {
    System.out.println(Arrays.stream("AUGUUUUGGUAAAUG".split("(?<=\\G...)")).map(CODONS::get).takeWhile(p -> !p.equals("STOP")).toList());
  }
}
