/**
 * The formats that state an array of numbers outright, so that its layout need not be recognized.
 */
package org.menger.io.internal.arrays;
