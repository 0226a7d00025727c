package org.accessio.cli;

import java.io.Console;
import java.util.Optional;

/** This process's console, for passwords, which must not be echoed. */
final class Keyboard {
    private Keyboard() {}

    /** Java 22 to 24 have a console even in a pipe, and tell the difference by a method that Java 21 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isPresent() {
        Console console = System.console();
        if (console == null) {
            return false;
        }
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException java21) {
            return true;
        }
    }

    static String readPassword(String prompt) {
        return Optional.ofNullable(System.console())
                .map(console -> console.readPassword("%s ", prompt))
                .map(String::new)
                .orElse("");
    }
}
