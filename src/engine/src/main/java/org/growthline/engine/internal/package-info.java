/** Helpers that Growthline's own packages share. They are not part of the engine's API, and may change in any release. */
package org.growthline.engine.internal;
