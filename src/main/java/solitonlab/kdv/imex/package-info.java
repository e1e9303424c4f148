/**
 * The finite-element method of S. Gerberding, <i>A High Order IMEX Method for Generalized Korteweg
 * de-Vries Equations</i> (arXiv:2503.15397). Section numbers in this package are that paper's.
 *
 * <p>{@link solitonlab.kdv.imex.ImexStepper} takes a step τ from U¹ = Uⁿ through the stages l = 2 …
 * s + 1 (section 4.3). With V = U^(l-1), each stage is:
 *
 * <pre>
 * LowOrderPrediction    m_i W^L_i = m_i V_i - τ Δc F^L(V)_i
 * HighOrderPrediction   M W^H = M V - τ Σ_k Δaᵉ_k F^H(U^k)
 * LimitedPrediction     W = W^H, moved towards W^L where it leaves its bounds
 * DispersiveUpdate      (M + τγ G) U^l = M W - τ Σ_k Δaⁱ_k G U^k
 * </pre>
 *
 * <p>The sums run over k &lt; l. Δa_k = a_(l,k) - a_(l-1,k) in the explicit or the implicit
 * tableau, γ = aⁱ_(l,l), and Δc = c_l - c_(l-1). The paper prints +τF in both predictions and
 * leaves out γ; both are misprints. M, C and K are the paper's m_ij and c_ij and the stiffness
 * matrix (φ_j', φ_i'), m_i is the lumped mass, h the width of a cell and p the degree.
 *
 * <p>The code uses these words:
 *
 * <ul>
 *   <li><b>row</b>: l - 2, the row of the tableau that makes stage l.
 *   <li><b>states</b>: V at the nodes, by field. A coupled pair has two fields.
 *   <li><b>line</b>: the index of a direction in which the flux moves something. There is one, or
 *       two on a plane with a flux along both x and y.
 *   <li><b>edge</b>: two nodes i and j of one cell, in a {@link solitonlab.kdv.space.Graph}.
 *   <li><b>spectrum</b>: a field after the {@link solitonlab.kdv.space.CellTransform}, in which M,
 *       C, K and G are block diagonal. All linear systems are solved there, mode by mode.
 *   <li><b>bulge</b>: ½ (h/p)² (K u)_i / m_i ≈ -½ (h/p)² u_xx, about how far a node stands above
 *       its neighbours.
 * </ul>
 */
package solitonlab.kdv.imex;
