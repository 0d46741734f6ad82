package org.seepage.laws;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.seepage.core.Domain;
import org.seepage.core.InvalidInputException;
import org.seepage.core.ScalarField;
import org.seepage.core.SeepageLaw;
import org.seepage.core.internal.CellValues;
import org.seepage.core.internal.Range;
import org.seepage.laws.internal.LawMap;
import org.seepage.laws.internal.LawSetting;
import org.seepage.laws.internal.LawSetting.Liquid;
import org.seepage.laws.internal.Parameters;
import org.seepage.laws.internal.PowerSum;

/**
 * An immutable law that may vary in space. Its coefficient fields must be finite and not negative, which is checked
 * where it meets a mesh. Two are equal if they were made in the same way from equal laws, numbers and fields.
 */
public final class LawField {
    /** The share by which a conductivity may differ from 1 / a, as when either was rounded. */
    private static final double ROUNDING = 0.01;

    private final List<?> definition;
    private final Binding binding;

    private LawField(List<?> definition, Binding binding) {
        this.definition = definition;
        this.binding = binding;
    }

    /**
     * {@return the same law everywhere}
     *
     * @param law a built-in law or the caller's own
     */
    public static LawField of(SeepageLaw law) {
        return new LawField(List.of(law), (domain, setting) -> LawMap.uniform(law));
    }

    /**
     * {@return the Darcy–Forchheimer law, α = 1 + c Re}
     *
     * @param coefficient the dimensionless c
     */
    public static LawField forchheimer(ScalarField coefficient) {
        return power(coefficient, 1);
    }

    /**
     * {@return the Darcy–Forchheimer law −∇p + f = ν K⁻¹ u + β |u| u / ρ} For a scalar k, c = β √k. Under a tensor the
     * inertia is the same in every direction: α − 1 multiplies ν u / k_max, and c and Re take the greatest principal
     * permeability k_max. Where the mesh has a net-to-gross, β is divided by its square.
     *
     * <p>A problem that names its kind of Reynolds number has the paper's form instead, α ν K⁻¹ u with c = β √k for the
     * mean k. So has a cell whose other law, of an adaptive pair, is given by c.
     *
     * @param beta the non-Darcy coefficient β [1/m]
     */
    public static LawField fromBeta(ScalarField beta) {
        return new LawField(
                List.of("beta", identity(beta)),
                (domain, setting) -> ofBeta(CellValues.of(beta, domain, "β", "1/m", Range.NOT_NEGATIVE), setting));
    }

    /**
     * {@return Forchheimer's law for the gradient of head, i = a v + b v², with the Darcy velocity v} It is {@link
     * #fromBeta} with β = b g, in ground whose conductivity is 1 / a. A problem must be given that conductivity, and
     * refuses one that differs by more than 1%; of a tensor, the greatest principal value counts. It takes the
     * problem's gravity, or 9.80665 m/s² if there is none, and refuses a gas.
     *
     * @param a positive [s/m]
     * @param b [s²/m²]
     */
    public static LawField quadratic(ScalarField a, ScalarField b) {
        return new LawField(List.of("quadratic", identity(a), identity(b)), (domain, setting) -> {
            Liquid liquid = setting.liquid("the law i = a v + b v²");
            requireConductivity(a, domain, cell -> setting.conductivity(liquid, cell));
            CellValues values = CellValues.of(b, domain, "the law's b", "s²/m²", Range.NOT_NEGATIVE);
            return ofBeta(
                    CellValues.compute(
                            domain.cellCount(), values.isConstant(), cell -> values.get(cell) * liquid.gravity()),
                    setting);
        });
    }

    /**
     * {@return Izbash's law for the gradient of head, i = a vⁿ, with the Darcy velocity v} It holds where it exceeds
     * Darcy's v / K, so α = max(1, K a v^(n−1)). It takes the problem's density, viscosity and gravity, or 9.80665 m/s²
     * if there is none, and refuses a gas.
     *
     * <p>Under a tensor it acts as {@link #fromBeta} does: K is the greatest principal conductivity, and what the law
     * adds to Darcy's gradient is the same in every direction. Where the mesh has a net-to-gross, a is divided by its
     * n-th power.
     *
     * @param a [(s/m)ⁿ]
     * @param n above 1; 2 in fully turbulent flow
     * @throws InvalidInputException if n is not finite and above 1
     */
    public static LawField izbash(ScalarField a, double n) {
        if (!(n > 1 && Double.isFinite(n))) {
            throw new InvalidInputException("Izbash's n is " + n + "; it must be finite and above 1, which is Darcy's");
        }
        return new LawField(List.of("izbash", identity(a), n), (domain, setting) -> {
            Liquid liquid = setting.liquid("Izbash's law");
            CellValues values = CellValues.of(a, domain, "Izbash's a", "(s/m)ⁿ", Range.NOT_NEGATIVE);
            CellValues c = CellValues.compute(
                    domain.cellCount(),
                    values.isZero(),
                    cell -> domain.isActive(cell) ? setting.izbashCoefficient(liquid, cell, values.get(cell), n) : 0);
            return LawMap.izbash(n - 1, c, domain.cellCount());
        });
    }

    /**
     * {@return the single-power law, α = 1 + c Re^m}
     *
     * @param coefficient the dimensionless c
     * @param exponent m
     * @throws InvalidInputException if m is not finite and positive
     */
    public static LawField power(ScalarField coefficient, double exponent) {
        return powers(new double[] {exponent}, coefficient);
    }

    /**
     * {@return the power expansion, α = 1 + c₁ Re + c₂ Re² + …}
     *
     * @param coefficients the dimensionless c₁, c₂, …
     */
    public static LawField expansion(ScalarField... coefficients) {
        return powers(PowerSum.wholeExponents(coefficients.length), coefficients);
    }

    /**
     * {@return the law of any index set, α = 1 + Σ cᵢ Re^mᵢ}
     *
     * @param exponents the mᵢ
     * @param coefficients the dimensionless cᵢ
     * @throws InvalidInputException if their numbers differ, or an exponent is not finite and positive
     */
    public static LawField powers(double[] exponents, ScalarField... coefficients) {
        double[] powers = exponents.clone();
        List<ScalarField> fields = List.of(coefficients);
        Laws.requireTerms(powers, fields.size());
        List<?> definition = List.of(
                "powers",
                Arrays.toString(powers),
                fields.stream().map(LawField::identity).toList());
        return new LawField(definition, (domain, setting) -> {
            CellValues[] values = new CellValues[powers.length];
            Arrays.setAll(values, i -> coefficient(fields.get(i), domain, Laws.coefficientName(i, values.length)));
            return LawMap.powers(powers, values);
        });
    }

    /**
     * {@return the whole exponential law, α = exp(c Re)}
     *
     * @param coefficient the dimensionless c
     */
    public static LawField exponential(ScalarField coefficient) {
        return exponential(coefficient, Double.POSITIVE_INFINITY);
    }

    /**
     * {@return the truncated exponential law, α = G_m(c Re) exp(c Re)}
     *
     * @param coefficient the dimensionless c
     * @param order m, from 0 to infinity
     * @throws InvalidInputException if m is negative or NaN
     */
    public static LawField exponential(ScalarField coefficient, double order) {
        return new LawField(
                List.of("exponential", Parameters.order(order), identity(coefficient)),
                (domain, setting) -> LawMap.exponential(
                        coefficient(coefficient, domain, Laws.coefficientName(0, 1)), order, domain.cellCount()));
    }

    /**
     * {@return a law for each region} The regions must cover the active cells. Where regions overlap, the one with the
     * fewest cells holds; two of the same size must agree.
     *
     * @param laws the law of each named region
     */
    public static LawField byRegion(Map<String, LawField> laws) {
        return ofRegions(List.of(Map.copyOf(laws)), laws, null);
    }

    /**
     * {@return a law for each region, and one for the remaining cells} Where regions overlap, the one with the fewest
     * cells holds; two of the same size must agree.
     *
     * @param laws the law of each named region
     * @param elsewhere the law outside those regions
     */
    public static LawField byRegion(Map<String, LawField> laws, LawField elsewhere) {
        return ofRegions(List.of(Map.copyOf(laws), elsewhere), laws, elsewhere);
    }

    /**
     * {@return the law of each active cell, by the cell's number} This is for a simulator that applies the laws itself.
     *
     * @param domain the cells
     * @param permeability each cell's k [m²], which turns β into c
     * @throws InvalidInputException if a field does not fit the domain, or has a value that is out of range; or if the
     *     law is {@linkplain #quadratic quadratic} or {@linkplain #izbash Izbash's}, which needs a problem's liquid
     */
    public IntFunction<SeepageLaw> on(Domain domain, IntToDoubleFunction permeability) {
        LawSetting setting = permeability instanceof LawSetting whole
                ? whole
                : new LawSetting(
                        domain.cellCount(), permeability, LawSetting.Rock.plain(permeability), Optional.empty());
        return binding.bind(domain, setting);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LawField that && definition.equals(that.definition);
    }

    @Override
    public int hashCode() {
        return definition.hashCode();
    }

    @Override
    public String toString() {
        return definition.size() == 1 ? Objects.toString(definition.get(0)) : definition.toString();
    }

    /** What makes a field equal to another: its value if it is constant, or else the field itself. */
    static Object identity(ScalarField field) {
        return field.constantValue().isPresent() ? field.constantValue().getAsDouble() : field;
    }

    /** A field of the laws' numbers, from 1, chooses among them; it gives 0 to an inactive cell that has none. */
    private static LawField ofRegions(List<?> definition, Map<String, LawField> laws, @Nullable LawField elsewhere) {
        Map<LawField, Integer> distinct = new LinkedHashMap<>();
        ToDoubleFunction<LawField> number = law -> distinct.computeIfAbsent(law, key -> distinct.size() + 1);
        Map<String, Double> numbers = new HashMap<>();
        new TreeMap<>(laws).forEach((region, law) -> numbers.put(region, number.applyAsDouble(law)));
        ScalarField choice = elsewhere == null
                ? ScalarField.byRegion(numbers)
                : ScalarField.byRegion(numbers, number.applyAsDouble(elsewhere));
        List<LawField> parts = List.copyOf(distinct.keySet());
        return new LawField(
                definition,
                (domain, setting) -> LawMap.join(
                        domain,
                        Arrays.stream(choice.cellValues(domain))
                                .mapToInt(value -> (int) value - 1)
                                .toArray(),
                        parts.size(),
                        (index, part) -> parts.get(index).binding.bind(part, setting)));
    }

    private static LawMap ofBeta(CellValues beta, LawSetting setting) {
        return beta.isZero() ? LawMap.uniform(Laws.darcy()) : LawMap.forchheimer(beta, setting.betaScale());
    }

    /** A cell without conductivity passes nothing under any law. */
    private static void requireConductivity(ScalarField a, Domain domain, IntToDoubleFunction conductivity) {
        CellValues values = CellValues.of(a, domain, "the law's a", "s/m", Range.POSITIVE);
        for (int cell = 0; cell < domain.cellCount(); cell++) {
            double given = domain.isActive(cell) ? conductivity.applyAsDouble(cell) : 0;
            if (given > 0 && Math.abs(given * values.get(cell) - 1) > ROUNDING) {
                String origin = CellValues.origin(a, domain, cell);
                throw new InvalidInputException("the law i = a v + b v² means a conductivity of 1 / a = "
                                + (float) (1 / values.get(cell)) + " m/s, but cell " + cell + " has " + (float) given
                                + " m/s" + (origin.isEmpty() ? "" : " (" + origin + ")"))
                        .withOrigin(origin);
            }
        }
    }

    private static CellValues coefficient(ScalarField field, Domain domain, String name) {
        return CellValues.of(field, domain, name, "", Range.NOT_NEGATIVE);
    }

    private interface Binding {
        LawMap bind(Domain domain, LawSetting setting);
    }
}
