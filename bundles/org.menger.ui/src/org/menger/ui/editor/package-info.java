/** The editor of a project, and the start page. */
package org.menger.ui.editor;
