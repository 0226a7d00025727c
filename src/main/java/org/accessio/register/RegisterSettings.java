package org.accessio.register;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.accessio.measure.Amounts;
import org.accessio.measure.DateOrder;
import org.accessio.measure.UnitSystem;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.store.Setting;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** The settings that shape the register's own behaviour. */
public final class RegisterSettings {
    static final String ACCESSION_POLICY = "accession-until-processed";
    static final String RESOURCE_POLICY = "resource-once-processed";

    /** Kept in the dataset, not the settings file: see {@link Upkeep#changeBaseUrl}. */
    public static final Setting<BaseUrl> BASE_URL =
            Setting.of("base-url", BaseUrl.DEFAULT.text(), "register.setting.baseUrl", BaseUrl::parse);

    /** The archive's name, and the repository of records that name none. */
    public static final Setting<String> REPOSITORY = Setting.text("repository", "", "register.setting.repository");

    public static final Setting<Repositories> REPOSITORIES =
            Setting.of("repositories", "", "register.setting.repositories", Repositories::parse);

    public static final Setting<NumberPattern> NUMBER_PATTERN =
            Setting.of("number-pattern", "YYYY-NNN", "register.setting.numberPattern", NumberPattern::parse);

    /** The names of the policy shapes that are switched on. */
    public static final Setting<List<String>> DEACCESSION_POLICY = Setting.choice(
            "deaccession-policy",
            List.of("any", ACCESSION_POLICY, RESOURCE_POLICY, "both"),
            "register.setting.deaccessionPolicy",
            text -> switch (text) {
                case "any" -> List.of();
                case "both" -> List.of(ACCESSION_POLICY, RESOURCE_POLICY);
                default -> List.of(text);
            });

    /** The names of the profile shapes that are switched on. Call {@link Upkeep#reloadShapes} after a change. */
    public static final Setting<List<String>> PROFILE = Setting.choice(
            "profile",
            List.of("none", "arctos"),
            "register.setting.profile",
            text -> text.equals("none") ? List.of() : List.of(text));

    public static final Setting<UnitSystem> UNITS = Setting.choice(
            "units",
            List.of("metric", "feet"),
            "register.setting.units",
            text -> text.equals("feet") ? UnitSystem.FEET : UnitSystem.METRIC);

    public static final Setting<DateOrder> DATE_ORDER = Setting.choice(
            "date-order", List.of("ask", "dmy", "mdy"), "register.setting.dateOrder", text -> switch (text) {
                case "dmy" -> DateOrder.DAY_FIRST;
                case "mdy" -> DateOrder.MONTH_FIRST;
                default -> DateOrder.UNDECIDED;
            });

    /** Which of the sources that are not withheld are published. Call {@link Upkeep#followSettings} after a change. */
    public static final Setting<Predicate<Entry>> PUBLISH_SOURCES = Setting.choice(
            "publish-sources",
            List.of("all", "creators", "none"),
            "register.setting.publishSources",
            text -> source ->
                    text.equals("all") || (text.equals("creators") && source.is(Keys.SOURCE_ROLE, KnownTerms.CREATOR)));

    public static final Setting<List<Holders.Identifier>> IDENTIFIERS =
            Setting.of("repository-identifiers", "", "register.setting.identifiers", Holders.Identifier::parse);

    /** Call {@link Upkeep#followSettings} after a change. */
    public static final Setting<String> CURRENCY = Setting.of("currency", "CAD", "register.setting.currency", text -> {
        if (!Amounts.isCode(text.toUpperCase(Locale.ROOT))) {
            throw new Refusal(Messages.get("register.badCurrency", text));
        }
        return text.toUpperCase(Locale.ROOT);
    });

    public static final Setting<NumberPattern> OFFER_PATTERN =
            Setting.of("offer-pattern", "OFFER-YYYY-NNN", "register.setting.offerPattern", NumberPattern::parse);

    public static final List<Setting<?>> ALL = List.of(
            BASE_URL,
            REPOSITORY,
            REPOSITORIES,
            NUMBER_PATTERN,
            DEACCESSION_POLICY,
            PROFILE,
            UNITS,
            DATE_ORDER,
            PUBLISH_SOURCES,
            IDENTIFIERS,
            CURRENCY,
            OFFER_PATTERN);

    private RegisterSettings() {}
}
