package address

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/idna"
	"golang.org/x/net/publicsuffix"
)

const punycodePrefix = "xn--"

// Hyphens are checked by checkLabels, because IDNA refuses names in real use
// such as "ab--cd".
var profile = idna.New(idna.MapForLookup(), idna.BidiRule(), idna.Transitional(false), idna.CheckHyphens(false))

// NormalizeDomain returns a domain in lower-case punycode, without a leading @
// or a final dot. It accepts public suffixes: see [IsPublicSuffix].
func NormalizeDomain(s string) (string, error) {
	s, err := trim(s)
	if err != nil {
		return "", err
	}
	return toASCII(strings.TrimSuffix(strings.TrimPrefix(s, "@"), "."))
}

// IsPublicSuffix reports whether the names under a normalized domain belong to
// unrelated owners, as with com, co.uk and nhs.uk. Every single label counts as one.
func IsPublicSuffix(domain string) bool {
	suffix, _ := publicsuffix.PublicSuffix(domain)
	return suffix == domain
}

// genericLabels begin the endings under which countries sell names, as in co.uk and com.au.
var genericLabels = []string{"co", "com", "net", "org"}

// IsEnding reports whether a normalized domain is a public suffix that only ends
// other names, such as com or co.uk. At others, such as nhs.uk, people have addresses.
func IsEnding(domain string) bool {
	first, _, dotted := strings.Cut(domain, ".")
	return !dotted || slices.Contains(genericLabels, first) && IsPublicSuffix(domain)
}

// WithinDomain reports whether domain is parent or, if subdomains is set, lies
// below it. Both must be normalized.
func WithinDomain(domain, parent string, subdomains bool) bool {
	rest, ok := strings.CutSuffix(domain, parent)
	return ok && parent != "" && (rest == "" || subdomains && strings.HasSuffix(rest, "."))
}

func toASCII(domain string) (string, error) {
	if err := checkCharacters(domain); err != nil {
		return "", err
	}
	domain, err := encode(domain)
	if err != nil {
		return "", err
	}
	return domain, checkLabels(domain)
}

var errBadInternationalName = errors.New("the domain is not a valid international name")

func encode(domain string) (string, error) {
	if isASCII(domain) {
		domain = strings.ToLower(domain)
		if !strings.Contains(domain, punycodePrefix) {
			return domain, nil
		}
	}
	ascii, err := profile.ToASCII(domain)
	if err != nil {
		return "", errBadInternationalName
	}
	// Mapping can produce a name that the same rules refuse.
	if _, err := profile.ToUnicode(ascii); err != nil || checkCharacters(ascii) != nil {
		return "", errBadInternationalName
	}
	return ascii, nil
}

func toUnicode(domain string) string {
	labels := strings.Split(domain, ".")
	for i, label := range labels {
		if readable, err := profile.ToUnicode(label); err == nil {
			labels[i] = readable
		}
	}
	return strings.Join(labels, ".")
}

func checkCharacters(domain string) error {
	for _, r := range domain {
		switch {
		case r >= utf8.RuneSelf, r == '-', r == '.':
		case 'a' <= r && r <= 'z', 'A' <= r && r <= 'Z', '0' <= r && r <= '9':
		default:
			return fmt.Errorf("the domain contains %q", r)
		}
	}
	return nil
}

func checkLabels(domain string) error {
	if len(domain) >= MaxLength {
		return fmt.Errorf("the domain is longer than %d bytes", MaxLength-1)
	}
	var last string
	for last = range strings.SplitSeq(domain, ".") {
		switch {
		case last == "":
			return errors.New("the domain has a dot at one end, or two in a row")
		case len(last) > 63:
			return errors.New("a part of the domain is longer than 63 bytes")
		case last[0] == '-' || last[len(last)-1] == '-':
			return errors.New("a part of the domain starts or ends with a hyphen")
		}
	}
	if strings.Trim(last, "0123456789") == "" {
		return errors.New("the domain ends in a number")
	}
	return nil
}

// DomainsOf returns the domain of an address in its normal form, and each domain above that.
func DomainsOf(key string) (domains []string) {
	_, host := Split(key)
	for host != "" {
		domains = append(domains, host)
		_, host, _ = strings.Cut(host, ".")
	}
	return domains
}
