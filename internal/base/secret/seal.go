package secret

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
)

// A Key seals texts, and marks them, so that only whoever has its secret can open or recognize them.
type Key struct{ secret string }

// KeyFrom returns the key that a secret gives for one purpose. The secret's Hash does not lead to it.
func KeyFrom(secret, purpose string) Key { return Key{Key{secret}.Mark([]byte(purpose))} }

func (k Key) sum(use string, text []byte) []byte {
	// HMAC would replace a long key by its SHA-256, which is what Hash stores. So the secret is never the whole key.
	mac := hmac.New(sha256.New, []byte(use+" "+k.secret))
	mac.Write(text)
	return mac.Sum(nil)
}

// Mark returns a keyed hash of a text.
func (k Key) Mark(text []byte) string { return hex.EncodeToString(k.sum("mark", text)) }

func (k Key) aead() (cipher.AEAD, error) {
	block, err := aes.NewCipher(k.sum("seal", nil))
	if err != nil {
		return nil, err
	}
	return cipher.NewGCMWithRandomNonce(block)
}

// Seal encrypts a text with AES-256-GCM, and returns it in Base64.
func (k Key) Seal(text []byte) (string, error) {
	aead, err := k.aead()
	if err != nil {
		return "", err
	}
	return base64.StdEncoding.EncodeToString(aead.Seal(nil, nil, text, nil)), nil
}

// Open undoes Seal. It fails for a text that another key has sealed, or that has been changed.
func (k Key) Open(sealed string) ([]byte, error) {
	aead, err := k.aead()
	if err != nil {
		return nil, err
	}
	encrypted, err := base64.StdEncoding.DecodeString(sealed)
	if err != nil {
		return nil, err
	}
	return aead.Open(nil, nil, encrypted, nil)
}
