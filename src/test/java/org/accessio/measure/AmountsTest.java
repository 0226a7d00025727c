package org.accessio.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.accessio.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmountsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            $12,500 | 12,500 CAD
            12 500,50 $ | 12,500.50 CAD
            12\u202f500\u00a0$ CA | 12,500 CAD
            USD 4,200 | 4,200 USD
            US$4,200.25 | 4,200.25 USD
            4 200 $ US | 4,200 USD
            $4,200 (USD) | 4,200 USD
            12.500,00 € | 12,500 EUR
            CHF 12'500 | 12,500 CHF
            $12,500 US | 12,500 USD
            $12,500 in U.S. funds | 12,500 USD
            12 500 $ américains | 12,500 USD
            12500 Australian dollars | 12,500 AUD
            12.500 € | 12,500 EUR
            12500 (2019) | 12,500 CAD
            2019 $500 | 500 CAD
            Évalué en 2019 à 5 000 $ | 5,000 CAD
            $5,000 as per the appraiser | 5,000 CAD
            $5,000 (approx.) | ca. 5,000 CAD
            $2 bn | 2,000,000,000 CAD
            £300 | 300 GBP
            12500 | 12,500 CAD
            $0 | 0 CAD
            $1.2 million | 1,200,000 CAD
            1,2 M$ | 1,200,000 CAD
            2 millions de dollars | 2,000,000 CAD
            $5k | 5,000 CAD
            ca. $5,000 | ca. 5,000 CAD
            $9,200, the hammer price | 9,200 CAD
            Appraised in 2019 at $7,000 for 12 boxes | 7,000 CAD
            $7,000 - 2019 | 7,000 CAD
            NAB appraisal: $7,000 | 7,000 CAD
            """)
    void readsOneSum(String text, String sum) {
        assertThat(Amounts.read(text, "CAD")
                        .understood()
                        .map(it -> it.describe(UnitSystem.METRIC).english()))
                .contains(sum);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "priceless",
                "$1.250",
                "$5,000-7,000",
                "$5,000 to $7,000",
                "5 000 à 7 000 $",
                "$1,500-2000",
                "over $5,000",
                "$500 each",
                "$5,000?",
                "-$40",
                "$12,50,0",
                "¥5000",
                "500 francs",
                "£40 USD",
                "12 boxes",
                "appraised in 2019",
                "$100 and $200",
                "$1,250 million",
                "3 x $500",
                "$2B",
                "$1.5MM",
                "$5 hundred",
                "$1 million 200 thousand",
                "$5, 000",
                "$500 100 photographs",
                "12 € 50",
                "12$50",
                "£12 10s 6d",
                "MX$500",
                "minimum $500",
                "$500 or more",
                "$500/box",
                "500 $ par boîte",
                "de 2000 à 3000 $",
                "50 pounds of paper",
                "$99999999999999999999"
            })
    void doesNotGuess(String text) {
        assertThat(Amounts.read(text, "CAD").understood()).isEmpty();
    }

    @Test
    void readsBackWhatEitherLanguageWrites() {
        Random random = new Random(13);
        for (int i = 0; i < 2000; i++) {
            Measure sum = new Measure(
                    BigDecimal.valueOf(random.nextLong(1L << random.nextInt(1, 40)), 2),
                    new Unit(List.of("CAD", "USD", "EUR").get(i % 3)),
                    false);
            Words written = sum.describe(UnitSystem.METRIC);
            for (String text : List.of(
                    written.english(),
                    written.french(),
                    NumberFormat.getCurrencyInstance(i % 2 == 0 ? Locale.CANADA : Locale.CANADA_FRENCH)
                            .format(sum.quantity()))) {
                assertThat(Amounts.read(text, sum.unit().symbol()).understood())
                        .as(text)
                        .contains(sum);
            }
        }
    }
}
