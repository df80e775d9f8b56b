package org.poolbench.message;

/** A page of the help. Its title is the message whose key is that of its text followed by {@code -title}. */
public record HelpTopic(String key) {
    public Text title() {
        return Text.of(key + "-title");
    }

    public Text text() {
        return Text.of(key);
    }
}
