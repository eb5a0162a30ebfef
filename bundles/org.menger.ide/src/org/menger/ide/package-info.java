/** What Menger needs only in an IDE: its workspace, its New wizard and Open With. */
package org.menger.ide;
