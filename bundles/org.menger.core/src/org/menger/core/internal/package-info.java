/**
 * Flat-array building blocks that the engines share. Arrays are kept, not copied, unless stated.
 */
package org.menger.core.internal;
