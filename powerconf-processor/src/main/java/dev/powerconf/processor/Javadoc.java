package dev.powerconf.processor;

import org.jspecify.annotations.Nullable;

/** Takes plain text from a doc comment. */
final class Javadoc {
    private static final String BLOCK_TAG = "(?m)^\\s*\\*?\\s*@(?=[a-z])";

    private Javadoc() {}

    static String summary(@Nullable String comment) {
        return comment == null ? "" : plain(comment.split(BLOCK_TAG, -1)[0]);
    }

    static String parameter(@Nullable String comment, String name) {
        for (String block : comment == null ? new String[0] : comment.split(BLOCK_TAG, -1)) {
            String[] words = block.strip().split("\\s+", 3);
            if (words.length == 3 && words[0].equals("param") && words[1].equals(name)) {
                return plain(words[2]);
            }
        }
        return "";
    }

    private static String plain(String text) {
        return text.replaceAll("</?(p|b|i|em|strong|code|br|ul|ol|li|pre)/?>", " ")
                .replaceAll("\\{@\\w+\\s+([^}]*)}", "$1")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
