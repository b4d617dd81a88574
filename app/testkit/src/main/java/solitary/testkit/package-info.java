/**
 * The checks that every built-in provider passes, for anyone else's. A test class extends one contract:
 *
 * <pre>{@code
 * class MomentumTest extends AcceleratorContract {
 *     MomentumTest() {
 *         super(new Momentum());
 *     }
 * }
 * }</pre>
 */
package solitary.testkit;
