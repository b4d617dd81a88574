/** Results as JSON, and folders of results that are replaced as a whole. */
package solitary.formats.result;
