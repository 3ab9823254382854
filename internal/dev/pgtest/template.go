package pgtest

import (
	"sync"
	"testing"
)

// A Template is a database that is filled once, and then copied for each test.
// Copying takes a fraction of the time that migrating does.
type Template struct {
	// Fill prepares the database at a URL, and closes every connection to it.
	Fill func(url string) error

	once sync.Once
	name string
	err  error
}

// URL is the package's [URL] for a copy of the template.
func (p *Template) URL(t testing.TB) string {
	t.Helper()
	server := serverURL(t)
	p.once.Do(func() { p.name, p.err = p.create(server) })
	if p.err != nil {
		t.Fatalf("make the template database: %v", p.err)
	}
	return copyOf(t, server, p.name)
}

func (p *Template) create(server string) (string, error) {
	name, url, err := createDatabase(server, emptyTemplate)
	if err != nil {
		return "", err
	}
	shared.atExit(func() error { return dropDatabase(server, name) })
	if err := p.Fill(url); err != nil {
		return "", err
	}
	// Like template0, so that no other client can block a copy.
	return name, execute(server, "ALTER DATABASE "+name+" ALLOW_CONNECTIONS false")
}
