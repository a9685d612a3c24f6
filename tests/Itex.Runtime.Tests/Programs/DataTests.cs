namespace Itex.Runtime.Tests.Programs;

public sealed class DataTests
{
    [TestCase("VAR(v,300,U8); LOAD(RS2,v);", "44")]
    [TestCase("VAR(v,-1,U8); LOAD(RS2,v);", "255")]
    [TestCase("VAR(v,200,S8); LOAD(RS2,v);", "-56")]
    [TestCase("VAR(v,65537,U16); LOAD(RS2,v);", "1")]
    [TestCase("VAR(v,32768,S16); LOAD(RS2,v);", "-32768")]
    [TestCase("VAR(v,-1,U32); LOAD(RS2,v);", "4294967295")]
    [TestCase("""VAR(v,\\80000000,S32); LOAD(RS2,v);""", "-2147483648")]
    [TestCase("""LOAD(n,2.9); LOAD(RS2,n," "); LOAD(n,-2.9); LOAD(RS2,n);""", "2 -2")]
    public void Integers_truncate_and_wrap(string program, string expected) => Desk.Check(program, expected);

    [TestCase("""VAR(a,1.5,FLT1); VAR(b,1.5,FLT2); VAR(c,1.5,FLT3); LOAD(RS2,a," ",b," ",c);""", "1.5 1.50 1.500")]
    [TestCase("VAR(v,3.14159265,FLT6); LOAD(RS2,v);", "3.141593")]
    [TestCase("STYLE(s,Data){type=FLOAT;} VAR(v,2,s); LOAD(RS2,v);", "2.00")]
    [TestCase("""STYLE(s,Data){type=float;decimal=0;} VAR(v,2.7,s); LOAD(RS2,v," "); LOAD(s.decimal,1); LOAD(RS2,v);""", "3 2.7")]
    [TestCase("VAR(v,1.2345,FLT1); LOAD(f,v); LOAD(RS2,f);", "1.2345")]
    [TestCase("VAR(v,-0.01,FLT1); LOAD(RS2,v);", "0.0")]
    [TestCase("""LOAD(RS2,1.50," ",3.1415927);""", "1.50 3.1415927")]
    public void A_float_prints_with_the_decimals_of_its_style(string program, string expected) => Desk.Check(program, expected);

    [TestCase("""LOAD(n,"1","2"); LOAD(RS2,n);""", "12")]
    [TestCase("LOAD(n,1,2,3); LOAD(RS2,n);", "123")]
    [TestCase("""LOAD(n,"-42abc7"); LOAD(RS2,n);""", "-42")]
    [TestCase("""LOAD(n,5); LOAD(n,"abc"); LOAD(RS2,n);""", "0")]
    [TestCase("""LOAD(f,"2.","5V"); LOAD(RS2,f);""", "2.5000")]
    [TestCase("""LOAD(n,7); LOAD(t,"a",n,"b"); LOAD(t,t,t); LOAD(RS2,t);""", "a7ba7b")]
    [TestCase("""STYLE(s,Data){type=TEXT;length=3;} VAR(v,"abcdef",s); LOAD(RS2,v);""", "abc")]
    [TestCase("""LOAD(t,"0123456789012345678901234567890123456789"); LOAD(RS2,t);""", "01234567890123456789012345678901")]
    [TestCase("""LOAD(RS2,"\\41\\22\\0d");""", "A\"\r")]
    [TestCase("VAR(k,7,U8C); LOAD(RS2,k);", "7")]
    [TestCase("""VAR(ptr,3,U8); VAR(p>"ptr",PTR); load(rs2,p);""", "3")]
    public void Load_joins_and_then_converts(string program, string expected) => Desk.Check(program, expected);

    [TestCase("VAR(a,7,U8,3); LOAD(a.1,9); LOAD(RS2,a);", "797")]
    [TestCase("VAR(a,0,U8,4); LOAD(a,1,2,3); LOAD(RS2,a); LOAD(a,5); LOAD(RS2,a);", "12305555")]
    [TestCase("VAR(a,0,U8,2); LOAD(a,1,2,3); LOAD(RS2,a);", "12")]
    [TestCase("""VAR(a,0,U8,2,3); LOAD(a.1.2,4); LOAD(a.0,1); LOAD(RS2,a," ",a.1);""", "111004 004")]
    [TestCase("VAR(a,0,U8,2,2,2,2); LOAD(a.1.0.1.1,9); LOAD(RS2,a);", "0000000000090000")]
    [TestCase("VAR(a,0,U8,3); LOAD(n,2); LOAD(a.n,6); LOAD(RS2,a.n,a.2);", "66")]
    [TestCase("""VAR(a,"x",TXT,3); LOAD(a,"p","q"); LOAD(RS2,a);""", "pqx")]
    [TestCase("VAR(a,0,U8,3); VAR(b,0,U16,4); LOAD(a,1,2,3); LOAD(b,9,a); LOAD(RS2,b);", "9123")]
    [TestCase("""VAR(a,0,U8,3); LOAD(a,"AB"); LOAD(RS2,a.0," ",a.1," ",a.2);""", "65 66 0")]
    [TestCase("LOAD(n,2); VAR(a,1,U8,n); LOAD(RS2,a);", "11")]
    public void Arrays(string program, string expected) => Desk.Check(program, expected);

    [TestCase("""VAR(p>"n",PTR); LOAD(p,5); LOAD(RS2,n,p);""", "55")]
    [TestCase("""VAR(v2,8,U8); VAR(p>"",PTR); LOAD(n,2); LOAD(p>"v",n); LOAD(RS2,p);""", "8")]
    [TestCase("""LOAD(t,"n"); LOAD(n,4); VAR(p>"",PTR); LOAD(p>t); LOAD(RS2,p);""", "4")]
    [TestCase("""VAR(p>"late",PTR); VAR(late,6,U8); LOAD(RS2,p);""", "6")]
    [TestCase("""VAR(p>"n",PTR); VAR(q>"p",PTR); LOAD(q,3); LOAD(RS2,n);""", "3")]
    [TestCase("""VAR(a,0,U8,3); VAR(p>"a",PTR); LOAD(p.1,4); LOAD(p>"a.2"); LOAD(p,5); LOAD(RS2,a);""", "045")]
    [TestCase("""VAR(p>"n",PTR,2); LOAD(p.1>"t"); LOAD(p.0,1); LOAD(p.1,"x"); LOAD(RS2,n,t);""", "1x")]
    [TestCase("""VAR(p>"RS2",PTR); LOAD(p,"hi");""", "hi")]
    [TestCase("""VAR(p>"made",PTR); VAR(p,9,U8); LOAD(RS2,made);""", "9")]
    [TestCase("""STYLE(s,Data){type=POINTER;} VAR(p>"n",s); LOAD(p,2); LOAD(RS2,n);""", "2")]
    public void A_pointer_stands_for_its_target(string program, string expected) => Desk.Check(program, expected);

    [TestCase("""LOAD(n,2031); LOAD(RS2,%%n," ",%s%n," ",%h%n," ",%H%n);""", "2031 2031 7ef 7EF")]
    [TestCase("""LOAD(n,2031); LOAD(RS2,%h5%n,"|",%H8%n,"|",%h1%n);""", "  7ef|     7EF|7ef")]
    [TestCase("""LOAD(n,2031); LOAD(RS2,%h04%n,"|",%H08%n,"|",%H01%n);""", "07ef|000007EF|7EF")]
    [TestCase("""LOAD(f,3.1415927); LOAD(RS2,%f%f," ",%f1%f," ",%f4%f," ",%f8%f);""", "3.141593 3.1 3.1416 3.14159270")]
    [TestCase("LOAD(n,51); LOAD(RS2,%r%n,%r%16706);", "3AB")]
    [TestCase("VAR(a,0,U8,3); LOAD(a,72,0,255); LOAD(RS2,%r%a,%H02%a);", "H\0\u00FF4800FF")]
    [TestCase("""VAR(a,0,U16,2); LOAD(a,1,\\4142); LOAD(RS2,%r%a);""", "\0\u0001AB")]
    [TestCase("""LOAD(RS2,%w%"A\\w20AC",%w%66);""", "\0A\u0020\u00AC\0B")]
    [TestCase("""LOAD(RS2,%m%"\\w20AC",%m%171);""", "\u00E2\u0082\u00AC\u00C2\u00AB")]
    [TestCase("LOAD(n,-1); LOAD(RS2,%H%n);", "FFFFFFFF")]
    public void Formats(string program, string expected) => Desk.Check(program, expected);

    // The expected texts are what C's printf gives.
    [TestCase("""LOAD(RS2,%*08X%2031," ",%*#x%255," ",%*o%8," ",%*u%7);""", "000007EF 0xff 10 7")]
    [TestCase("""LOAD(RS2,%*5d%42,"|",%*-5d%42,"|",%*05d%-42,"|",%*+d%42,"|",%*.3d%7);""", "   42|42   |-0042|+42|007")]
    [TestCase("""LOAD(RS2,%*e%3.1415927," ",%*.2E%0.00012345);""", "3.141593e+00 1.23E-04")]
    [TestCase("""LOAD(RS2,%*7.2f%3.14159,"|",%*06.1f%-2.26);""", "   3.14|-002.3")]
    [TestCase("""LOAD(RS2,%*g%0.0001," ",%*g%0.00001," ",%*g%1234567," ",%*g%100);""", "0.0001 1e-05 1.23457e+06 100")]
    [TestCase("""LOAD(RS2,%*c%65,%*5s%"ab","|",%*.2s%"abc");""", "A   ab|ab")]
    public void Printf_formats(string program, string expected) => Desk.Check(program, expected);

    [TestCase("""LOAD(RS2,stText.maxLen," ",stPage.sizeX," ",stText.curRel," ",SYSTEM.bled);""", "32 480 CC 100")]
    [TestCase("LOAD(stText.opacity,40); LOAD(stText.curRel,TL); LOAD(RS2,stText.OPACITY,stText.curRel);", "40TL")]
    [TestCase("LOAD(stText.col,red); LOAD(RS2,%H%stText.col);", "FFFF0000")]
    [TestCase("""SETUP(RS2){baud=19200;} LOAD(RS2,RS2.baud," "); LOAD(RS2.baud,9600); LOAD(RS2,rs2.baud);""", "19200 9600")]
    [TestCase("STYLE(a,Text){size=2;opacity=50;} STYLE(b,a){size=3;} LOAD(RS2,b.size,b.opacity,a.size);", "3502")]
    [TestCase("VAR(b,0,U8); STYLE(s,Draw){type=b;} LOAD(RS2,s.type);", "box")]
    [TestCase("LOAD(n,3); STYLE(s,Text){size=n;} LOAD(RS2,s.size);", "3")]
    public void Dots_reach_parameters(string program, string expected) => Desk.Check(program, expected);

    [TestCase("""VAR(v,1,U8); DEL(v); CALC(n,v,"EXISTS"); VAR(v,"x",TXT); LOAD(RS2,n,v);""", "0x")]
    [TestCase("VAR(e,5,U8E); LOAD(e,9); RESET(EEPROM); LOAD(RS2,e);", "5")]
    [TestCase("""RESET(LIBRARY); CALC(n,libA,"EXISTS"); LOAD(RS2,n);""", "0")]
    [TestCase("""VAR(boots,0,U8E); CALC(boots,boots,1,"+"); LOAD(RS2,boots,n); LOAD(n,7); IF(boots<3?[RESET(SYSTEM);]);""", "102030")]
    public void Delete_and_reset(string program, string expected) => Desk.Check(program, expected);

    [Test]
    public void Only_eeprom_variables_outlast_the_power()
    {
        var desk = new Desk("""
            STYLE(stKept,Data){type=TEXT;location=EEPROM;}
            VAR(name,"new",stKept); VAR(table,0,S16E,2); VAR(plain,1,U8);
            LOAD(RS2,name," ",table," ",plain);
            LOAD(name,"used"); LOAD(table.1,-3); LOAD(plain,2);
            """);
        Assert.That(desk.Sent(), Is.EqualTo("new 00 1"));

        desk.Module.PowerCycle();
        Assert.That(desk.Wait(0).Sent(), Is.EqualTo("used 0-3 1"));
    }

    [TestCase("""PAGE(rs2,stPage){} LOAD(rs2,"hi");""", "hi")]
    [TestCase("FUNC(rs2){} LOAD(rs2.baud,9600); LOAD(rs2,rs2.baud);", "9600")]
    [TestCase("PAGE(system,stPage){} LOAD(system.bled,20); LOAD(RS2,SYSTEM.bled);", "20")]
    [TestCase("FUNC(cntsecs){} LOAD(RS2,cntsecs); IF(cntsecs=0?[LOAD(RS2,1);]);", "01")]
    [TestCase("PAGE(timer1,stPage){} LOAD(timer1,70); LOAD(RS2,timer1);", "70")]
    [TestCase("""LIB(on,"SDHC/b.bmp"); PAGE(p,stPage){IMG(i,libA,stImage);} LOAD(i,on); CALC(n,i,"PIXX"); LOAD(RS2,n);""", "10")]
    public void The_place_decides_between_a_built_in_and_the_programs_own_name(string program, string sent) => Desk.Check(program, sent);

    [Test]
    public void A_typed_euro_sign_and_its_byte_are_alike()
    {
        var desk = new Desk("""PAGE(p,stPage){TEXT(a,"\\80",stText);} SHOW(p); IF("€"="\\80"?[LOAD(RS2,"same");]);""");
        Assert.That((desk.Screen, desk.Sent()), Is.EqualTo(("€", "same")));
    }

    [Test]
    public void An_option_may_be_written_with_0x() =>
        Desk.Check("""LIB(twice,"SDHC/a.bmp?scale=0xC8&back=0xFF0000"); CALC(n,twice,"PIXX"); LOAD(RS2,n);""", "80");
}
