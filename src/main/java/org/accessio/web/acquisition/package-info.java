/** The steps in the life of an acquisition: deciding on an offer, thanking its donor, and lifting a restriction. */
@NullMarked
package org.accessio.web.acquisition;

import org.jspecify.annotations.NullMarked;
