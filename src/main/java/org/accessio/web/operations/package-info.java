/**
 * What keeps a server well without a system administrator: daily backups and automatic compaction. Administrators see
 * both on one page, and their monitoring reads the same figures at {@code /metrics}.
 */
@NullMarked
package org.accessio.web.operations;

import org.jspecify.annotations.NullMarked;
