package org.seepage.solver;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.seepage.core.Vector3;
import org.seepage.mesh.Mesh;

/**
 * A cell's matrices, written out from docs/model.md with the mesh's public geometry alone.
 *
 * @param normals its faces' outward area vectors
 * @param arms the ways from its centre to theirs
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record TextbookCell(int dimension, double volume, Vector3[] normals, Vector3[] arms) {
    /** A 3 × 3 matrix, by its rows. */
    record Matrix(Vector3 x, Vector3 y, Vector3 z) {
        static final Matrix IDENTITY = new Matrix(Vector3.of(1, 0, 0), Vector3.of(0, 1, 0), Vector3.of(0, 0, 1));

        /** In 2D the third row and column are those of the identity. */
        static Matrix of(int dimension, ToDoubleBiFunction<Integer, Integer> entry) {
            Vector3[] rows = {IDENTITY.x, IDENTITY.y, IDENTITY.z};
            for (int i = 0; i < dimension; i++) {
                double third = dimension == 3 ? entry.applyAsDouble(i, 2) : 0;
                rows[i] = Vector3.of(entry.applyAsDouble(i, 0), entry.applyAsDouble(i, 1), third);
            }
            return new Matrix(rows[0], rows[1], rows[2]);
        }

        Vector3 times(Vector3 v) {
            return Vector3.of(x.dot(v), y.dot(v), z.dot(v));
        }

        /** By Cramer's rule. */
        Vector3 solve(Vector3 v) {
            return y.cross(z)
                    .times(v.x())
                    .plus(z.cross(x).times(v.y()))
                    .plus(x.cross(y).times(v.z()))
                    .times(1 / x.dot(y.cross(z)));
        }
    }

    static TextbookCell of(Mesh mesh, int cell) {
        int[] faces = mesh.cellFaces(cell);
        return new TextbookCell(
                mesh.dimension(),
                mesh.cellVolume(cell),
                Arrays.stream(faces)
                        .mapToObj(
                                f -> mesh.faceNormal(f).times(mesh.faceArea(f) * (mesh.faceOwner(f) == cell ? 1 : -1)))
                        .toArray(Vector3[]::new),
                Arrays.stream(faces)
                        .mapToObj(f -> mesh.faceCentre(f).minus(mesh.cellCentre(cell)))
                        .toArray(Vector3[]::new));
    }

    /** By Gauss and Jordan, for a positive definite matrix. */
    static double[][] inverse(double[][] matrix) {
        double[][] a = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        for (int k = 0; k < a.length; k++) {
            double pivot = a[k][k];
            a[k][k] = 1;
            for (int j = 0; j < a.length; j++) {
                a[k][j] /= pivot;
            }
            for (int i = 0; i < a.length; i++) {
                double factor = a[i][k];
                if (i != k && factor != 0) {
                    a[i][k] = 0;
                    for (int j = 0; j < a.length; j++) {
                        a[i][j] -= factor * a[k][j];
                    }
                }
            }
        }
        return a;
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> dot(matrix[i], vector));
        return product;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The drag matrix for ν = 1 under the default scheme. */
    double[][] raviartThomas(Matrix k) {
        int d = dimension;
        if (arms.length == d + 1) {
            // The basis function of face i is (x − vᵢ) / (d V), and the vertex vᵢ lies at −d times the face's arm.
            double spread =
                    Arrays.stream(arms).mapToDouble(r -> r.dot(k.solve(r))).sum() / ((d + 1) * (d + 2));
            return matrix((i, j) -> (arms[i].dot(k.solve(arms[j])) + spread) / volume);
        }
        if (arms.length == 2 * d && IntStream.range(0, 2 * d).allMatch(this::isParallelToOtherArms)) {
            // The basis function of a face is its arm times a linear function, from 0 to 2 / V across the cell.
            return matrix((i, j) ->
                    arms[i].dot(k.solve(arms[j])) / volume * (i == j ? 4.0 / 3 : areOpposite(i, j) ? 2.0 / 3 : 1));
        }
        return mimetic(k, 1.0 / 3);
    }

    /** The drag matrix for ν = 1 under the two-point scheme. */
    double[][] twoPoint(Matrix k) {
        return matrix((i, j) -> i == j ? arms[i].dot(arms[i]) / Math.abs(normals[i].dot(k.times(arms[i]))) : 0);
    }

    /**
     * The general form, whose S is a share of the two-point resistances. The mean flux is taken so that it is exact for
     * a uniform flow even where a face is slightly warped.
     */
    double[][] mimetic(Matrix k, double share) {
        Matrix moments = Matrix.of(
                dimension,
                (a, b) -> IntStream.range(0, arms.length)
                        .mapToDouble(f -> arms[f].get(a) * normals[f].get(b))
                        .sum());
        Vector3[] means = Arrays.stream(arms).map(moments::solve).toArray(Vector3[]::new);
        double surface = Arrays.stream(normals).mapToDouble(Vector3::norm).sum();
        return matrix((i, j) -> {
            double sum = volume * means[i].dot(k.solve(means[j]));
            for (int f = 0; f < arms.length; f++) {
                Vector3 n = normals[f];
                double stabilisation =
                        Math.max(n.dot(arms[f]), volume * n.norm() / surface) * share / n.dot(k.times(n));
                sum += ((f == i ? 1 : 0) - n.dot(means[i])) * stabilisation * ((f == j ? 1 : 0) - n.dot(means[j]));
            }
            return sum;
        });
    }

    private boolean isParallelToOtherArms(int i) {
        return IntStream.range(0, arms.length)
                .allMatch(j ->
                        Math.abs(2 * normals[i].dot(arms[j]) / volume - (i == j ? 1 : areOpposite(i, j) ? -1 : 0))
                                < 1e-6);
    }

    private boolean areOpposite(int i, int j) {
        return normals[i].dot(arms[j]) < -volume / 4;
    }

    double[][] matrix(ToDoubleBiFunction<Integer, Integer> entry) {
        double[][] rows = new double[arms.length][];
        Arrays.setAll(
                rows,
                i -> IntStream.range(0, arms.length)
                        .mapToDouble(j -> entry.applyAsDouble(i, j))
                        .toArray());
        return rows;
    }
}
