/** Problem files: reading them as people type them, and writing them so that they repeat a run. */
package solitary.formats.problem;
