/** What all commands share: arguments, loading the problem, printing, progress, cancellation and failures. */
package solitary.app.shell;
