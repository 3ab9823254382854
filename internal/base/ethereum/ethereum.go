// Package ethereum has the little of Ethereum that needs no chain: addresses (ERC-55), signed
// messages (ERC-191), the text of Sign-In with Ethereum (ERC-4361), and amounts of a token.
package ethereum

import (
	"encoding/hex"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/decred/dcrd/dcrec/secp256k1/v4"
	"github.com/decred/dcrd/dcrec/secp256k1/v4/ecdsa"
	"golang.org/x/crypto/sha3"
)

// Keccak returns the hash that Ethereum uses.
func Keccak(text []byte) []byte {
	hash := sha3.NewLegacyKeccak256()
	hash.Write(text)
	return hash.Sum(nil)
}

// An Address names an account or a contract.
type Address [20]byte

// ParseAddress reads an address. One in mixed case must have the right case, which catches most slips.
func ParseAddress(text string) (a Address, err error) {
	digits, prefixed := strings.CutPrefix(strings.TrimSpace(text), "0x")
	raw, err := hex.DecodeString(digits)
	if !prefixed || err != nil || len(raw) != len(a) {
		return a, errors.New("an address is 0x and 40 hexadecimal digits")
	}
	a = Address(raw)
	if digits != strings.ToLower(digits) && digits != strings.ToUpper(digits) && "0x"+digits != a.String() {
		return a, errors.New("its capitals do not match its checksum, so a digit is probably wrong")
	}
	return a, nil
}

// AddressOf returns the address of a public key.
func AddressOf(key *secp256k1.PublicKey) Address {
	return Address(Keccak(key.SerializeUncompressed()[1:])[12:])
}

// String writes the address with the capitals of its checksum.
func (a Address) String() string {
	digits := []byte(hex.EncodeToString(a[:]))
	for i, nibble := range hex.EncodeToString(Keccak(digits))[:len(digits)] {
		if digits[i] >= 'a' && nibble >= '8' {
			digits[i] -= 'a' - 'A'
		}
	}
	return "0x" + string(digits)
}

// HashMessage returns what a wallet signs for a text.
func HashMessage(text string) []byte {
	return Keccak(fmt.Appendf(nil, "\x19Ethereum Signed Message:\n%d%s", len(text), text))
}

// SignedBy reports whether the key of an address made a signature over a hash.
func SignedBy(signer Address, hash, signature []byte) bool {
	if len(signature) != 65 {
		return false
	}
	v := signature[64]
	if v < 27 { // Some wallets give 0 or 1, for 27 or 28.
		v += 27
	}
	if v != 27 && v != 28 {
		return false
	}
	key, _, err := ecdsa.RecoverCompact(slices.Concat([]byte{v}, signature[:64]), hash)
	return err == nil && AddressOf(key) == signer
}

// A SignIn is a message by which a wallet proves itself to one site, once.
type SignIn struct {
	// Origin is the site's scheme and host.
	Origin  string
	Address Address
	// Statement is one line, of the characters that a URI may have, and spaces.
	Statement           string
	Chain               int
	Nonce               string
	IssuedAt, ExpiresAt time.Time
}

func (m SignIn) String() string {
	return fmt.Sprintf("%s wants you to sign in with your Ethereum account:\n%s\n\n%s\n\nURI: %s\nVersion: 1\nChain ID: %d\nNonce: %s\nIssued At: %s\nExpiration Time: %s",
		strings.TrimPrefix(m.Origin, "https://"), m.Address, m.Statement, m.Origin, m.Chain, m.Nonce,
		m.IssuedAt.UTC().Format(time.RFC3339), m.ExpiresAt.UTC().Format(time.RFC3339))
}

var decimal = regexp.MustCompile(`^([0-9]{1,78})(?:\.([0-9]{1,78}))?$`)

// ParseAmount returns a decimal number of tokens in the smallest units, of which a token has ten to some power.
func ParseAmount(text string, decimals int) (*big.Int, error) {
	parts := decimal.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		return nil, errors.New("a number is digits, with at most one point and no commas")
	}
	fraction := strings.TrimRight(parts[2], "0")
	if len(fraction) > decimals {
		return nil, fmt.Errorf("it can have at most %d digits after the point", decimals)
	}
	units, _ := new(big.Int).SetString(parts[1]+fraction+strings.Repeat("0", decimals-len(fraction)), 10)
	if units.BitLen() > 256 {
		return nil, errors.New("it is too large")
	}
	return units, nil
}
