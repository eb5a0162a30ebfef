/** What goes into a solve (a problem and its options) and what is seen while it runs. */
package org.menger.core;
