package secret

import (
	"errors"
	"fmt"
	"strings"
)

// SealedPrefix begins every stored text that a Ring has sealed.
const SealedPrefix = "sealed:"

// MinKeyLength is the length of the shortest secret that a Ring takes.
const MinKeyLength = 32

// ErrNoKey is the error of a text that none of a Ring's keys has sealed.
var ErrNoKey = errors.New("a stored secret was sealed with a key that this server was not given")

// A Ring seals the secrets that Kith must be able to read again. The zero Ring stores them as they are.
type Ring struct {
	// prefix names the key that seals, and is empty if none does.
	prefix   string
	byPrefix map[string]Key
}

// NewRing returns a ring that seals with one secret, unless that is empty, and can also open with some others.
func NewRing(sealing string, opening []string) (Ring, error) {
	r := Ring{byPrefix: map[string]Key{}}
	for _, text := range append([]string{sealing}, opening...) {
		if text == "" {
			continue
		}
		if len(text) < MinKeyLength {
			return r, fmt.Errorf("a key must have at least %d characters: make one with openssl rand -base64 32", MinKeyLength)
		}
		key := KeyFrom(text, "stored secrets")
		prefix := SealedPrefix + key.Mark(nil)[:8] + ":"
		r.byPrefix[prefix] = key
		if text == sealing {
			r.prefix = prefix
		}
	}
	return r, nil
}

// Prefix returns what the texts that it seals begin with. It is empty if it seals none.
func (r Ring) Prefix() string { return r.prefix }

// Seal returns what to store for a secret.
func (r Ring) Seal(text string) (string, error) {
	if r.prefix == "" {
		return text, nil
	}
	sealed, err := r.byPrefix[r.prefix].Seal([]byte(text))
	return r.prefix + sealed, err
}

// Open returns the secret that was stored, sealed or not.
func (r Ring) Open(stored string) (string, error) {
	if !strings.HasPrefix(stored, SealedPrefix) {
		return stored, nil
	}
	for prefix, key := range r.byPrefix {
		if sealed, found := strings.CutPrefix(stored, prefix); found {
			text, err := key.Open(sealed)
			return string(text), err
		}
	}
	return "", ErrNoKey
}
