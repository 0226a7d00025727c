package org.accessio.text;

/**
 * Something that Accessio will not do, with the cause and the remedy in words fit to show. A command prints them and
 * exits with 1; a route answers with a 4xx status.
 */
public class Refusal extends RuntimeException {
    private final Words words;

    public Refusal(Words words) {
        super(words.english());
        this.words = words;
    }

    public Refusal(Words words, Throwable cause) {
        super(words.english(), cause);
        this.words = words;
    }

    public Words words() {
        return words;
    }
}
