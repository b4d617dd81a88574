/** Tells the files that a run wrote, which a later run may replace, from the user's own, which it must keep. */
package solitary.formats.ownership;
