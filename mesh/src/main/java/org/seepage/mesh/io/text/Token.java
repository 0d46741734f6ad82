package org.seepage.mesh.io.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A word or a line of a file, as bytes. One token is filled again and again, so that reading allocates nothing. */
public final class Token {
    private static final int SHOWN = 60;

    private byte[] bytes = new byte[128];
    private int length;

    /** Text as UTF-8 or, if it is not that, as a Western Windows saves it. */
    public static String decode(byte[] text, int from, int to) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(text, from, to - from))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(text, from, to - from, Charset.forName("windows-1252"));
        }
    }

    /** Text from a file in quotes, short and with no control characters, fit for a message. */
    public static String quote(String text) {
        String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
        return '"' + shown.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}]", "?") + '"';
    }

    /** Empties the token. */
    public void clear() {
        length = 0;
    }

    /** Adds a byte, and returns whether the token had room for it. */
    public boolean append(int value) {
        if (length == bytes.length && !makeRoom(1)) {
            return false;
        }
        bytes[length++] = (byte) value;
        return true;
    }

    /** Adds a range of bytes, and returns whether the token had room for it. */
    public boolean append(byte[] source, int from, int to) {
        if (to - from > bytes.length - length && !makeRoom(to - from)) {
            return false;
        }
        System.arraycopy(source, from, bytes, length, to - from);
        length += to - from;
        return true;
    }

    /** The number of bytes. */
    public int length() {
        return length;
    }

    /** The token's own array, which holds until the token next changes. */
    public byte[] bytes() {
        return bytes;
    }

    /** Whether the token is this ASCII word. */
    public boolean is(String word) {
        for (int i = 0; i < length && i < word.length(); i++) {
            if (bytes[i] != word.charAt(i)) {
                return false;
            }
        }
        return length == word.length();
    }

    /** The token as a finite number, or NaN. */
    public double number() {
        return DecimalParser.parse(bytes, 0, length);
    }

    /** The token in quotes, fit for a message. */
    public String quoted() {
        return quote(decode(bytes, 0, Math.min(length, 4 * SHOWN)));
    }

    @Override
    public String toString() {
        return decode(bytes, 0, length);
    }

    private boolean makeRoom(int more) {
        if (more > FileLimits.LINE_BYTES - length) {
            return false;
        }
        bytes = Arrays.copyOf(bytes, Math.min(Math.max(length + more, 2 * bytes.length), FileLimits.LINE_BYTES));
        return true;
    }
}
