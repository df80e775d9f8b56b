package org.poolbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.poolbench.message.UserError;

/** Random damage, for tests that parsers answer anything with a result or a clear refusal. */
public final class Mutations {
    private Mutations() {}

    public static byte[] of(byte[] original, Random random) {
        byte[] bytes = random.nextInt(8) == 0
                ? Arrays.copyOf(original, 1 + random.nextInt(original.length))
                : original.clone();
        for (int changes = 1 + random.nextInt(6); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : random.nextBoolean() ? 0xFF : 0x7F);
        }
        return bytes;
    }

    /** Cuts pieces out, and puts in single characters and pieces of other texts. */
    public static String of(List<String> originals, String alphabet, Random random) {
        StringBuilder text = new StringBuilder(originals.get(random.nextInt(originals.size())));
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(text.length() + 1);
            String donor = originals.get(random.nextInt(originals.size()));
            int from = random.nextInt(donor.length());
            switch (random.nextInt(3)) {
                case 0 -> text.delete(at, Math.min(text.length(), at + 1 + random.nextInt(3)));
                case 1 -> text.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
                default -> text.insert(at, donor, from, Math.min(donor.length(), from + 1 + random.nextInt(8)));
            }
        }
        return text.toString();
    }

    /** Counts the attempts that succeed; one that fails must fail with a message for the user. */
    public static int successes(int attempts, IntFunction<Runnable> attempt) {
        int successes = 0;
        for (int i = 0; i < attempts; i++) {
            try {
                attempt.apply(i).run();
                successes++;
            } catch (UserError refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        }
        return successes;
    }
}
