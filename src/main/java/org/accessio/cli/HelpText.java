package org.accessio.cli;

import java.util.Collections;
import java.util.Enumeration;
import java.util.ResourceBundle;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import picocli.CommandLine;

/** Lets a command's annotations name a message, as a {@code bundle:} variable, in place of English text. */
final class HelpText extends ResourceBundle {
    private static final int WIDTH = 100;
    private static final int OPTION_WIDTH = 30;

    private final Language language;

    HelpText(Language language) {
        this.language = language;
    }

    void applyTo(CommandLine command) {
        command.setResourceBundle(this);
        command.getCommandSpec()
                .usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(OPTION_WIDTH)
                .sortOptions(false)
                .sortSynopsis(false)
                .synopsisHeading(getString("cli.help.usage") + " ")
                .synopsisSubcommandLabel(getString("cli.help.command"))
                .parameterListHeading("%n")
                .optionListHeading("%n" + getString("cli.help.options") + "%n")
                .commandListHeading("%n" + getString("cli.help.commands") + "%n");
        command.getSubcommands().values().forEach(this::applyTo);
    }

    @Override
    protected Object handleGetObject(String key) {
        return Messages.get(key).in(language);
    }

    /** None, so that picocli asks only for the keys that annotations name. */
    @Override
    public Enumeration<String> getKeys() {
        return Collections.emptyEnumeration();
    }
}
