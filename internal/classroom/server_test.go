package classroom_test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"bogenschnell/internal/classroom/seat"
)

// centre is a training centre's folder: its authority, the server's certificate, and what `class setup` wrote.
func centre(t testing.TB) string {
	folder := folderWithScenario(t)
	program(t, folder, "data", "class", "setup", ".").exits(0, "")
	write := func(name, kind string, data []byte) {
		check(t, os.WriteFile(filepath.Join(folder, name), pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: data}), 0o600))
	}
	newKey := func() *ecdsa.PrivateKey { return must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader))(t) }
	authorityKey, key, until := newKey(), newKey(), time.Now().Add(time.Hour)
	authority := &x509.Certificate{Subject: pkix.Name{CommonName: "Centre"}, NotAfter: until, IsCA: true, BasicConstraintsValid: true, KeyUsage: x509.KeyUsageCertSign}
	leaf := &x509.Certificate{Subject: pkix.Name{CommonName: "Server"}, NotAfter: until, IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)}}
	write("ca.pem", "CERTIFICATE", must(x509.CreateCertificate(rand.Reader, authority, authority, authorityKey.Public(), authorityKey))(t))
	write("server.pem", "CERTIFICATE", must(x509.CreateCertificate(rand.Reader, leaf, authority, key.Public(), authorityKey))(t))
	write("server.key", "PRIVATE KEY", must(x509.MarshalPKCS8PrivateKey(key))(t))
	return folder
}

// startServer runs a node with the manual's sample configuration, moved to loopback.
func startServer(t testing.TB, folder, name, listen, route string) (*process, event) {
	manual := string(must(os.ReadFile("../../docs/classroom.md"))(t))
	sample := regexp.MustCompile("(?s)```conf\n(.*?)```").FindStringSubmatch(manual)[1]
	sample = strings.NewReplacer("server_name: one", "server_name: "+name, "0.0.0.0:4222", listen, "0.0.0.0:6222", "127.0.0.1:-1",
		`"nats://two.example:6222"`, route).Replace(sample)
	if strings.Contains(sample, "0.0.0.0") || strings.Contains(sample, "example") {
		t.Fatal("the sample would leave loopback:\n", sample)
	}
	check(t, os.WriteFile(filepath.Join(folder, name+".conf"), []byte(sample), 0o600))
	p := start(t, "nats-server", folder, name+".conf")
	return p, p.await("", "")
}

func hostOn(t testing.TB, folder, data, address string) *process {
	return program(t, folder, data, "class", "host", "--server", address, "--credentials", "instructor.json", "--ca", "ca.pem", "--assign", "short.yaml")
}

func TestTwoClassesShareACentresServerAndOutliveIt(t *testing.T) {
	t.Parallel()
	folder := centre(t)
	server, at := startServer(t, folder, "one", "127.0.0.1:-1", "")
	program(t, folder, "distrustful", "class", "host", "--server", at.Address, "--credentials", "instructor.json").exits(2, "certificate")
	first, second := hostOn(t, folder, "first", at.Address), hostOn(t, folder, "second", at.Address)
	class := first.await("", "")
	joinProgram(t, folder, "seats", second.await("", ""), "Anna").exits(0, "")
	joinProgram(t, folder, "seats", event{Address: class.Address, Code: wrongSecret(class.Code)}, "Anna").exits(2, "The code is wrong")
	joinProgram(t, folder, "seats", event{Address: class.Address, Code: "0000000000000000"}, "Anna").exits(2, "The code is wrong")

	anna := join(t, seat.Config{Address: class.Address, Code: class.Code, Name: "Anna", Folder: t.TempDir()})
	run := finished(anna.Begin(nextTask(t, anna)))
	first.kill()
	eventually(t, "the seat missing the host", func() bool { return !anna.State().Connected })
	first = program(t, folder, "first", "class", "host") // it remembers the server
	eventually(t, "the seat finding the host", func() bool { return anna.State().Connected })
	server.kill()
	first.await("offline", "")
	check(t, anna.HandIn(run))
	startServer(t, folder, "one", at.Address, "")
	if got := first.await("result", "Anna").Result; got.ID != run.ID || !got.Passed || len(second.events("result")) != 1 {
		t.Errorf("results %+v and %+v", got, second.events("result"))
	}
}

func TestAClassGoesOnWhenANodeOfAClusterFails(t *testing.T) {
	t.Parallel()
	folder := centre(t)
	_, one := startServer(t, folder, "one", "127.0.0.1:-1", "")
	doomed, two := startServer(t, folder, "two", "127.0.0.1:-1", fmt.Sprintf(`"nats://%s"`, one.Text))
	host := hostOn(t, folder, "host", one.Address)
	entry := seat.Config{Address: two.Address, Code: host.await("", "").Code, Name: "Anna", Folder: t.TempDir()}
	var anna *seat.Seat
	eventually(t, "joining over the route", func() bool { anna, _ = seat.Join(t.Context(), entry); return anna != nil })
	nextTask(t, anna)
	check(t, anna.Close())

	entry.Address += "," + one.Address
	anna = join(t, entry)
	run := finished(anna.Begin(nextTask(t, anna)))
	doomed.kill()
	if receipt := deliver(t, anna, run); !receipt.Passed || host.await("result", "Anna").Result.ID != run.ID {
		t.Errorf("receipt %+v", receipt)
	}
}
