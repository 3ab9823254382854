package pgtest

import (
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// Options configure a [Server].
type Options struct {
	// Durable keeps fsync on, as in production. Benchmarks want it; tests are
	// much quicker without.
	Durable bool
}

// Server is a throw-away PostgreSQL on loopback, with its data in a temporary
// directory. Its methods are not safe for concurrent use.
type Server struct {
	options  Options
	binaries string
	account  *account
	password string
	dir      string
	port     int
	exited   chan struct{} // closed when the process ends; nil before the first launch
}

// Start creates a server and returns once it takes connections. The caller
// must call [Server.Stop]. The error is [ErrNotInstalled] when there are no
// binaries to run.
func Start(options Options) (*Server, error) {
	binaries, err := findBinaries(debianBinaries)
	if err != nil {
		return nil, err
	}
	account, err := serverAccount()
	if err != nil {
		return nil, err
	}
	// A password, since a superuser can run programs and loopback is open to
	// every user of the machine.
	s := &Server{options: options, binaries: binaries, account: account, password: rand.Text()}
	if err := s.create(s.initialize); err != nil {
		return nil, err
	}
	return s, nil
}

// URL returns the superuser's URL for the database "postgres". It stays the
// same across restarts.
func (s *Server) URL() string {
	return fmt.Sprintf("postgres://postgres:%s@127.0.0.1:%d/postgres?sslmode=disable", s.password, s.port)
}

// Stop ends the server at once and removes its data. Stopping twice is harmless.
func (s *Server) Stop() error {
	return errors.Join(s.shutDown("immediate"), os.RemoveAll(s.dir))
}

// Halt shuts the server down cleanly and keeps its data, which makes an outage
// that lasts until [Server.Restart].
func (s *Server) Halt() error {
	return s.shutDown("fast")
}

// Restart halts the server if it is running, and starts it again.
func (s *Server) Restart() error {
	if err := s.Halt(); err != nil {
		return err
	}
	return s.launch()
}

// Standby starts a read-only copy that follows s by asynchronous streaming
// replication. The caller must stop it too.
func (s *Server) Standby() (*Server, error) {
	standby := &Server{options: s.options, binaries: s.binaries, account: s.account, password: s.password}
	err := standby.create(func() error {
		return standby.run("pg_basebackup", "--pgdata", standby.dataDir(), "--dbname", s.URL(),
			"--write-recovery-conf", "--checkpoint=fast", "--no-sync")
	})
	if err != nil {
		return nil, err
	}
	return standby, nil
}

// Promote makes a standby stop following, and returns once it takes writes.
func (s *Server) Promote() error {
	var promoted bool
	if err := execute(s.URL(), "SELECT pg_promote()", &promoted); err != nil {
		return fmt.Errorf("promote the standby: %w", err)
	}
	if !promoted {
		return errors.New("promote the standby: it is still in recovery")
	}
	return nil
}

// create makes the server's directory, has fill write the data, and launches.
// It leaves nothing behind when it fails.
func (s *Server) create(fill func() error) (err error) {
	if s.dir, err = os.MkdirTemp("", "kith-postgres-"); err != nil {
		return err
	}
	defer func() {
		if err != nil {
			err = errors.Join(err, s.Stop())
		}
	}()
	if err := s.account.own(s.dir); err != nil {
		return err
	}
	if err := fill(); err != nil {
		return err
	}
	return s.launchOnFreePort()
}

func (s *Server) initialize() error {
	passwordFile := filepath.Join(s.dir, "password")
	if err := os.WriteFile(passwordFile, []byte(s.password), 0o600); err != nil {
		return err
	}
	if err := s.account.own(passwordFile); err != nil {
		return err
	}
	// SCRAM is slow on purpose, and the tests open thousands of connections.
	method := "md5"
	if s.options.Durable {
		method = "scram-sha-256"
	}
	return s.run("initdb", "--pgdata", s.dataDir(), "--username=postgres", "--auth="+method,
		"--pwfile", passwordFile, "--encoding=UTF8", "--no-locale", "--no-sync")
}

func (s *Server) dataDir() string { return filepath.Join(s.dir, "data") }
