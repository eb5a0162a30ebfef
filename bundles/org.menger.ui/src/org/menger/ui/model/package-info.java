/**
 * The state of an open project, which the editor and the views show, and the jobs that change it.
 */
package org.menger.ui.model;
