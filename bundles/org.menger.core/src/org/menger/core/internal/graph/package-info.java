/** Measured pairs as networks and graphs, and the connected part that an engine solves. */
package org.menger.core.internal.graph;
