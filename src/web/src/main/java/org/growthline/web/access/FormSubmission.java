package org.growthline.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.growthline.web.account.Credentials;
import org.growthline.web.http.Form;
import org.growthline.web.http.FormBody;
import org.growthline.web.http.Request;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/**
 * One submission of a form, identified by a hash of the page's showing, the session, the address, the fields and the files. Half of the hash is its id.
 * The other half is never stored, and encrypts the stored answer, which can hold a new password or session.
 */
record FormSubmission(String id, String browser, SecretKeySpec key) {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int NONCE = 12;

    static FormSubmission of(Request request, Form fields) {
        MessageDigest hash = sha512();
        add(hash, request.address());
        add(hash, String.valueOf(request.cookie(Credentials.COOKIE)));
        fields.names().stream()
                .sorted()
                .forEach(name -> fields.all(name).forEach(value -> {
                    add(hash, name);
                    add(hash, value);
                }));
        Request.parts().forEach(part -> add(hash, part.getValue()));
        byte[] whole = hash.digest();
        return new FormSubmission(
                HexFormat.of().formatHex(whole, 0, 32),
                HexFormat.of()
                        .formatHex(sha512().digest(fields.value(FormBody.CSRF).getBytes(UTF_8)), 0, 32),
                new SecretKeySpec(whole, 32, 32, "AES"));
    }

    String seal(String answer) {
        byte[] nonce = new byte[NONCE];
        RANDOM.nextBytes(nonce);
        byte[] sealed = crypt(Cipher.ENCRYPT_MODE, nonce, answer.getBytes(UTF_8));
        return Base64.getEncoder()
                .encodeToString(ByteBuffer.allocate(NONCE + sealed.length)
                        .put(nonce)
                        .put(sealed)
                        .array());
    }

    String open(String stored) {
        byte[] bytes = Base64.getDecoder().decode(stored);
        return new String(
                crypt(Cipher.DECRYPT_MODE, Arrays.copyOf(bytes, NONCE), Arrays.copyOfRange(bytes, NONCE, bytes.length)),
                UTF_8);
    }

    private byte[] crypt(int mode, byte[] nonce, byte[] content) {
        try {
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(mode, key, new GCMParameterSpec(128, nonce));
            return cipher.doFinal(content);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void add(MessageDigest hash, String text) {
        hash.update((text.length() + ":" + text).getBytes(UTF_8));
    }

    private static void add(MessageDigest hash, FormValue file) {
        add(hash, String.valueOf(file.getFileName()));
        try (InputStream in = file.getFileItem().getInputStream()) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), hash));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MessageDigest sha512() {
        try {
            return MessageDigest.getInstance("SHA-512");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
