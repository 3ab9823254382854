// Package dnsproof looks for the TXT record that proves control of a domain,
// and tells a record that is missing from DNS that is failing.
package dnsproof

import (
	"context"
	"errors"
	"fmt"
	"net"
	"slices"
	"strconv"
	"strings"
	"time"
)

// ErrOutage marks a look-up that got no answer either way: a time-out, a
// server failure or a refusal. It says nothing about the record.
var ErrOutage = errors.New("DNS did not answer")

const timeout = 10 * time.Second

// Resolver looks up TXT records. It is safe for concurrent use.
type Resolver struct {
	resolver *net.Resolver
}

// New returns a resolver that asks the server at HOST:PORT, or the system's
// servers if that is empty.
func New(server string) (*Resolver, error) {
	resolver := &net.Resolver{StrictErrors: true}
	if server != "" {
		host, port, err := net.SplitHostPort(server)
		if n, _ := strconv.Atoi(port); err != nil || host == "" || n < 1 || n > 65535 {
			return nil, fmt.Errorf("the DNS resolver %q must look like HOST:PORT", server)
		}
		resolver.PreferGo = true
		resolver.Dial = func(ctx context.Context, network, _ string) (net.Conn, error) {
			return new(net.Dialer).DialContext(ctx, network, server)
		}
	}
	return &Resolver{resolver}, nil
}

// Result is a definite answer.
type Result struct {
	// Proven is set if one record is exactly the value looked for.
	Proven bool
	// Found has every TXT record at the name, sorted. It is empty if the name
	// has none or does not exist. The domain's owner chose this text.
	Found []string
}

// Check looks for a TXT record with the given value at name, which is in
// punycode. A missing record is not an error; every error wraps [ErrOutage].
func (r *Resolver) Check(ctx context.Context, name, value string) (Result, error) {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	// The final dot keeps the host's search domains from answering for the name.
	found, err := r.resolver.LookupTXT(ctx, strings.TrimSuffix(name, ".")+".")
	if failure, ok := errors.AsType[*net.DNSError](err); ok && failure.IsNotFound {
		return Result{}, nil
	}
	if err != nil {
		return Result{}, fmt.Errorf("%w for %s: %s", ErrOutage, name, cause(err))
	}
	slices.Sort(found)
	proven := value != "" && slices.ContainsFunc(found, func(record string) bool {
		// Some DNS consoles store the quotes that people paste with the value.
		return strings.Trim(record, "\" \t") == value
	})
	return Result{proven, found}, nil
}

// cause leaves out the resolver's address, since users see the error.
func cause(err error) string {
	if failure, ok := errors.AsType[*net.DNSError](err); ok && failure.IsTimeout {
		return "the look-up timed out"
	}
	return "the resolver failed or could not be reached"
}
