import java.util.*;
public class IniConfig {
    static Object coerce(String v) {
        if (v.equalsIgnoreCase("true") || v.equalsIgnoreCase("false")) return Boolean.valueOf(v);
        try { return Integer.decode(v); } catch (NumberFormatException notInt) {
            try { return Double.valueOf(v); } catch (NumberFormatException notDouble) { return v.translateEscapes(); }
        }
    }
    public static void main(String[] args) {
        String ini = """
            ; defaults
            [server]
            port = 0x1F90
            debug=TRUE
            ratio = 1e-4
            [ui]
            title = Hello\\tWorld  # greeting
            mode = 0755
            size = 12f
            """;
        Map<String, Map<String, Object>> cfg = new TreeMap<>();
        Map<String, Object> section = null;
        for (String line : (Iterable<String>) ini.lines()::iterator) {
            line = line.replaceFirst("[;#].*", "").stripTrailing();
            if (line.startsWith("[")) cfg.put(line.substring(1, line.indexOf(']')), section = new LinkedHashMap<>());
            else if (line.contains("=")) { String[] kv = line.split("\\s*=\\s*", 2); section.put(kv[0], coerce(kv[1])); }
        }
        cfg.forEach((s, m) -> m.forEach((k, v) -> System.out.println(s + "." + k + " = " + v + " (" + v.getClass().getSimpleName() + ")")));
    }
}
