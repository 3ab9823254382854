package postgres

import (
	"context"
	"net/url"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/kith-server/kith/bench/delay"
)

// Far returns another URL for a database, at which it is a millisecond away.
// The caller must close the proxy.
func Far(databaseURL string) (string, *delay.Proxy, error) {
	address, err := url.Parse(databaseURL)
	if err != nil {
		return "", nil, err
	}
	proxy, err := delay.Start(address.Host, time.Millisecond)
	if err != nil {
		return "", nil, err
	}
	address.Host = proxy.Addr()
	return address.String(), proxy, nil
}

// RoundTrip returns the median time that the database takes to answer an empty statement.
func RoundTrip(ctx context.Context, databaseURL string) (time.Duration, error) {
	conn, err := pgx.Connect(ctx, databaseURL)
	if err != nil {
		return 0, err
	}
	defer conn.Close(ctx)
	times := make([]time.Duration, 101)
	for i := range times {
		began := time.Now()
		if err := conn.Ping(ctx); err != nil {
			return 0, err
		}
		times[i] = time.Since(began)
	}
	slices.Sort(times)
	return times[len(times)/2], nil
}
