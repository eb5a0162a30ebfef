/** What a solve runs on: its clock, listener, threads, seed and heap. */
package org.menger.core.internal.runtime;
