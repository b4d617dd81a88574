/**
 * What a user states ({@link solitary.spi.Problem}), what comes back ({@link solitary.spi.Result}), and what a plugin
 * provides ({@link solitary.spi.Model}, {@link solitary.spi.Method}, {@link solitary.spi.Accelerator}, {@link
 * solitary.spi.FourierBackend}).
 *
 * <p>"The paper" is T. I. Lakoba and J. Yang, <i>A mode elimination technique to improve convergence of iteration
 * methods for finding solitary waves</i>, arXiv:0706.1615.
 */
package solitary.spi;
