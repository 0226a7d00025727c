package org.accessio.store;

import static org.accessio.store.Disk.MEGABYTE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WasteTest {
    @ParameterizedTest(name = "{0} MB of which {1} MB are kept, with {2} MB free")
    @CsvSource({
        "50, 5, 9000, false, false, false",
        "120, 5, 9000, true, false, false",
        "270, 5, 9000, true, true, false",
        "1000, 1000, 150, false, false, false",
        "1700, 1000, 9000, true, false, false",
        "2300, 1000, 9000, true, false, false",
        "3100, 1000, 9000, true, true, false",
        "1300, 1000, 2000, false, false, true",
        "30, 5, 105, false, false, true"
    })
    void theMoreThereIsToCopyTheMoreWasteIsBorne(
            long size, long kept, long free, boolean inALull, boolean whileSaving, boolean forSpace) {
        Waste waste = new Waste(size * MEGABYTE, kept * MEGABYTE);

        assertThat(waste.isWorthALull()).isEqualTo(inALull);
        assertThat(waste.isWorthItWhileSaving()).isEqualTo(whileSaving);
        assertThat(waste.threatens(free * MEGABYTE)).isEqualTo(forSpace);
    }
}
