package org.seepage.solver.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs loops in blocks whose bounds depend on the size of the work alone. Used by the thread that made it. */
public final class Workers implements AutoCloseable {
    private static final int GRAIN = 1 << 14;

    private final int threads;
    private final WorkerPool pool;
    private final BooleanSupplier cancelled;

    /** A body of a loop over the indices from one up to another. */
    public interface Span {
        void run(int from, int to);
    }

    /** A body of a loop that needs scratch. */
    public interface ScratchSpan<S> {
        void run(S scratch, int from, int to);
    }

    /** A body of a loop that yields a number. */
    public interface Term {
        double over(int from, int to);
    }

    /** Takes the threads from the executor, or starts its own when they are first needed. */
    public Workers(int threads, @Nullable Executor executor, BooleanSupplier cancelled) {
        this.threads = threads;
        this.pool = new WorkerPool(threads - 1, executor);
        this.cancelled = cancelled;
    }

    /** The calling thread alone. */
    public static Workers serial() {
        return new Workers(1, null, () -> false);
    }

    /** The number of threads. No result may depend on it. */
    int threads() {
        return threads;
    }

    /** Throws if the caller has asked to stop. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("the solve was cancelled");
        }
    }

    /** Runs numbered tasks in any order. */
    public void run(int tasks, IntConsumer task) {
        pool.run(tasks, task);
    }

    /** Two results. */
    public record Pair<A, B>(A first, B second) {}

    /** Makes two things at once. */
    public <A, B> Pair<A, B> both(Supplier<A> first, Supplier<B> second) {
        List<A> one = new ArrayList<>(1);
        List<B> other = new ArrayList<>(1);
        run(2, task -> {
            if (task == 0) {
                one.add(first.get());
            } else {
                other.add(second.get());
            }
        });
        return new Pair<>(one.get(0), other.get(0));
    }

    /** Some new vectors of one length. The first use of fresh memory is slow, so the threads share it. */
    public double[][] vectors(int count, int length) {
        double[][] vectors = new double[count][];
        run(count, i -> vectors[i] = new double[length]);
        return vectors;
    }

    /** Runs a loop whose passes are independent. */
    public void forEach(int count, Span body) {
        run(blocks(count), block -> body.run(start(block, count), start(block + 1, count)));
    }

    /** Runs a loop with costly passes, in smaller blocks, lending each a scratch object. */
    public <S> void forEach(int count, Supplier<S> scratch, ScratchSpan<S> body) {
        int size = Math.max(256, Math.min(GRAIN / 2, count / 32));
        Scratch<S> lender = new Scratch<>(scratch);
        run(
                (count + size - 1) / size,
                block -> lender.lend(mine -> body.run(mine, block * size, Math.min(count, (block + 1) * size))));
    }

    /** The results of a loop's blocks, in order. */
    public double[] terms(int count, Term body) {
        double[] terms = new double[blocks(count)];
        run(terms.length, block -> terms[block] = body.over(start(block, count), start(block + 1, count)));
        return terms;
    }

    /** The sum of a loop's blocks, taken in a fixed order. */
    public double sum(int count, Term body) {
        double sum = 0;
        for (double term : terms(count, body)) {
            sum += term;
        }
        return sum;
    }

    /** The scalar product of two vectors. */
    public double dot(double[] x, double[] y) {
        return sum(x.length, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += x[i] * y[i];
            }
            return sum;
        });
    }

    /** The greatest result of a loop's blocks, and at least 0. */
    public double max(int count, Term body) {
        double max = 0;
        for (double term : terms(count, body)) {
            max = Math.max(max, term);
        }
        return max;
    }

    /** The number of blocks into which a loop is cut. */
    public static int blocks(int count) {
        return (int) (((long) count + GRAIN - 1) / GRAIN);
    }

    private static int start(int block, int count) {
        return (int) Math.min(count, (long) block * GRAIN);
    }

    @Override
    public void close() {
        pool.dismiss();
    }
}
