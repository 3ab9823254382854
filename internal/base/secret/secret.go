// Package secret makes the random values that are shown once and stored hashed,
// such as tokens and the codes of links. [New] makes one, and [Hash] gives the key by
// which to find its row when someone presents it.
package secret

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"strings"
)

// New returns a secret of at least 128 random bits, and the hash to store. The
// prefix lets people and secret scanners tell what it is.
func New(prefix string) (value, hash string) {
	value = prefix + rand.Text()
	return value, Hash(value)
}

// Hash returns what is stored for a secret. A fast hash is enough, since the
// secret is random and too long to guess.
func Hash(value string) string {
	sum := sha256.Sum256([]byte(value))
	return hex.EncodeToString(sum[:])
}

// HashTyped is Hash for a secret with no prefix, which someone may have copied
// with spaces around it, or typed in lower case.
func HashTyped(value string) string { return Hash(strings.ToUpper(strings.TrimSpace(value))) }
