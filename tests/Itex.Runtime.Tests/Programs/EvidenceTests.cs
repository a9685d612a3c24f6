namespace Itex.Runtime.Tests.Programs;

/// <summary>What the vendor documents runs as documented, and no stop claims more than its evidence.</summary>
public sealed class EvidenceTests
{
    [TestCase("LOAD(ADC1.calib1,0.75); LOAD(ADC.avg2,4); LOAD(RS2,ADC.calib1,\" \",ADC2.avg2);", "0.75 4")]
    [TestCase("LOAD(t,%w%45); LOAD(RS2,%w%t);", "\0-")]
    [TestCase("SETUP(RS2){encode=sr;} LOAD(t,\"a\",%w%45); LOAD(RS2,%w%t);", "\0a\0-")]
    [TestCase("LOAD(t,%m%176); LOAD(RS2,%m%t);", "\u00C2\u00B0")]
    [TestCase("SETUP(RS2){encode=w;} LOAD(t,%w%45); LOAD(RS2,t);", "\0-")]
    [TestCase("VAR(a,0,U8,2); LOAD(a,%m%176); LOAD(RS2,a.0,\" \",a.1);", "194 176")]
    [TestCase("CALC(t,absent,\"EINFO\"); LOAD(RS2,t);", "(free)")]
    [TestCase("DEL(n); CALC(t,n,\"EINFO\"); LOAD(RS2,t);", "(free)")]
    [TestCase("LOAD(CNTMINS,2); LOAD(CNTSECS,30); LOAD(CNTMILLI,7); LOAD(RS2,CNTMINS,CNTSECS,CNTMILLI,\" \",CNTRUN);", "2307 0")]
    [TestCase("LOAD(CNTDAYS,400); LOAD(CNTHOURS,23); LOAD(CNTDAYS,3); LOAD(RS2,CNTDAYS,\" \",CNTHOURS);", "3 23")]
    [TestCase("LOAD(n,\" 12\"); LOAD(f,\".5\"); LOAD(RS2,n,\" \",f);", "0 0.0000")]
    [TestCase("LOAD(n,\"+12 V\"); LOAD(f,\"-0.5x\"); LOAD(RS2,n,\" \",f);", "12 -0.5000")]
    [TestCase("CALC(f,3.5355,5,\"ATAN2\"); LOAD(RS2,f);", "35.2641")]
    [TestCase("STYLE(s,Text){curRel=CL;} CALC(n,s,\"EALIGN\"); LOAD(s.curRel,CR); LOAD(RS2,n,s.curRel);", "3RC")]
    [TestCase("STYLE(s,Text){justify=cur;yAlign=cur;} LOAD(RS2,s.justify,stText.yAlign);", "curcur")]
    [TestCase("LOAD(RS2,SPI.active,SPI.mode,SPI.speed);", "NLR1000")]
    [TestCase("SETUP(SPI){set=\"MHF400\";} LOAD(RS2,SPI.active,SPI.mode,SPI.speed,SPI.rxi);", "MHF400N")]
    public void A_documented_use_gives_the_documented_result(string program, string sent) => Desk.Check(program, sent);

    // The sum is 0x3FECCCCCCCCCCCCC and 0.9 is 0x3FECCCCCCCCCCCCD: they differ in the lowest bit alone.
    [TestCase("f = 0.9", "1")]
    [TestCase("f <> 0.9", "0")]
    [TestCase("f < 0.9", "0")]
    [TestCase("f >= 0.9", "1")]
    [TestCase("f = \"0.9\"", "1")]
    [TestCase("f =- minus", "1")]
    [TestCase("f < 0.9000000000001", "1")]
    public void Floats_are_compared_without_their_lowest_bit(string test, string holds) =>
        Desk.Check($"VAR(minus,-0.9,FLT1); CALC(f,0.3,0.6,\"+\"); IF({test} ? [LOAD(RS2,1);] : [LOAD(RS2,0);]);", holds);

    [TestCase("CALC(n,1,0,\"/\");", true)]
    [TestCase("VAR(a,0,U8,3); LOAD(a.3,1);", true)]
    [TestCase("LOAD(late,1); VAR(late,0,U8);", true)]
    [TestCase("PAGE(p,late){} STYLE(late,Page){}", true)]
    [TestCase("VAR(a,0,U8,n);", true)]
    [TestCase("VAR(p>\"p\",PTR); LOAD(p,1);", true)]
    [TestCase("PAGE(p,n){}", true)]
    [TestCase("SHOW(late); PAGE(late,stPage){}", false)]
    [TestCase("LOAD(nowhere,1);", false)]
    [TestCase("RESET(SYSTM);", false)]
    [TestCase("INT(i,TIMER20,[]);", false)]
    [TestCase("PAGE(p,stText){}", false)]
    [TestCase("WAIT(1,2);", false)]
    [TestCase("LAOD(n,1);", false)]
    [TestCase("LOAD(n,1;", false)]
    [TestCase("STYLE(s,Text){curRel=LR;}", false)]
    [TestCase("CALC(f,2,\"ACOS\");", false)]
    [TestCase("LOAD(RTC,\"2023:2:29:0:0:0\");", false)]
    [TestCase("LIB(x,\"SDHC/none.bmp\");", false)]
    [TestCase("INC(\"SDHC/TU480A.mnu\");", false)]
    [TestCase("FUNC(again){RUN(again);} RUN(again);", false)]
    public void A_stop_says_whether_it_is_inferred(string program, bool isInferred)
    {
        var error = new Desk(program).Module.Error;
        Assert.That(error?.IsInferred, Is.EqualTo(isInferred));
        Assert.That(error!.Caveat, isInferred ? Does.Contain("inferred") : Is.Null);
    }

    [TestCase("I2C", "C3E")]
    [TestCase("SPI", "SHRC")]
    [TestCase("SPI", "slfc1000")]
    [TestCase("RS4", "96NC")]
    public void The_set_of_each_port_can_start_command_mode(string port, string set)
    {
        var desk = new Desk($"SETUP({port}){{set=\"{set}\";}}").Send("LOAD(RS2,\"hi\");\r", port);
        Assert.That(desk.Sent(), Is.EqualTo("hi"));
        Assert.That(desk.Module.Notes, Is.Empty);
    }

    // A row of 16 pixels in a box of 50.
    [TestCase("TL", 0)]
    [TestCase("CC", 17)]
    [TestCase("BR", 34)]
    public void By_default_the_rows_sit_in_their_box_as_curRel_says(string anchor, int top)
    {
        var desk = new Desk($"STYLE(s,Text){{height=50;curRel={anchor};}} PAGE(p,stPage){{TEXT(x,\"a\",s);}} SHOW(p);");
        Assert.That(desk.Item<Scenes.TextItem>("x").Layout.Rows.Single().Bounds.Y, Is.EqualTo(top));
    }

    [Test]
    public void A_counter_that_was_set_interrupts_when_it_wraps()
    {
        var desk = new Desk("INT(i,CNTSECS,[LOAD(RS2,CNTMINS);]); LOAD(CNTSECS,30);");
        Assert.That(desk.Wait(29_999).Sent(), Is.Empty);
        Assert.That(desk.Wait(1).Sent(), Is.EqualTo("1"));
    }

    [TestCase("f", "10", true)]
    [TestCase("n", "10", false)]
    [TestCase("t", "10.5", false)]
    public void The_result_of_RND_decides_whether_it_has_a_fraction(string result, string most, bool hasFractions)
    {
        var sent = new Desk($"LOOP(l,200){{ CALC({result},{most},\"RND\"); LOAD(RS2,{result},\" \"); }}").Sent();
        var numbers = sent.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(text => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture))
            .ToList();
        Assert.That(numbers, Has.All.InRange(0, 10).And.Some.GreaterThan(9).And.Some.LessThan(1));
        Assert.That(numbers.Exists(number => !double.IsInteger(number)), Is.EqualTo(hasFractions));
    }

    [TestCase("LOAD(t,%w%RS2);", "\u0020\u00AC")]
    [TestCase("LOAD(t,%m%RS2);", "\u00E2\u0082\u00AC")]
    [TestCase("LOAD(t,RS2); LOAD(t,%m%t);", "\u00E2\u0082\u00AC")]
    public void A_format_decodes_the_bytes_read_from_a_port(string read, string euroSign)
    {
        var desk = new Desk($"SETUP(RS2){{rxi=Y;}} INT(i,RS2RXC,[{read}]);").Send(euroSign);
        Assert.That(desk.Module.Read("t").ToString(), Is.EqualTo("€"));
    }

    [TestCase("encode=m;", "a\u00C2", "\u00B0b", "a°b")]
    [TestCase("encode=m;procNum=2;", "a\u00C2", "\u00B0b", "a°b")]
    [TestCase("encode=m;proc=all;", "\u00E2\u0082", "\u00AC", "€")]
    [TestCase("encode=w;", "\0a\0", "\u00B0", "a°")]
    [TestCase("encode=w;", "\u00D8\u003D", "\u00DE\0", "\U0001F600")]
    public void A_character_that_is_split_over_two_arrivals_is_kept(string setup, string first, string second, string text)
    {
        var desk = new Desk($"SETUP(RS2){{rxi=Y;{setup}}} INT(i,RS2RXC,[LOAD(t,t,RS2);]);").Send(first).Send(second);
        Assert.That(desk.Module.Read("t").ToString(), Is.EqualTo(text));
        Assert.That(desk.Module.Notes, Is.Empty);
    }

    [Test]
    public void Bytes_that_are_no_character_get_a_note()
    {
        var desk = new Desk("SETUP(RS2){rxi=Y;encode=m;} INT(i,RS2RXC,[LOAD(t,t,RS2);]);").Send("\u00B0");
        Assert.That(desk.Module.Notes.Single().Message, Does.Contain("no character with encode=m"));
    }

    [TestCase("PAGE(p,stPage){DRAW(aGraph,9,9,stBox);} RESET(aGraph);", "aGraph")]
    [TestCase("RESET(n);", "'n'")]
    [TestCase("RESET(deletedItems);", "deletedItems")]
    [TestCase("SETUP(can){}", "can")]
    [TestCase("SHOW(stText);", "stText")]
    [TestCase("CALC(stText,1,2,\"+\");", "stText")]
    [TestCase("SHOW(PREV_PAGE);", "PREV_PAGE")]
    [TestCase("DEL(Ascii16);", "Ascii16")]
    [TestCase("LOAD(n,RTCWEEKDAYS);", "RTCWEEKDAYS")]
    [TestCase("LOAD(ENC1.mode1,1);", "mode1")]
    [TestCase("VAR(a,0,U8,3); LOAD(a.0.0,1);", "a number in 'a'")]
    [TestCase("LOAD(n>\"t\");", "no pointer")]
    [TestCase("RUN(n);", "number 0")]
    [TestCase("LOAD(RTCSECS,61);", "RTCSECS")]
    [TestCase("LOAD(RTA,\"2024:13:1:0:0:0\");", "RTA")]
    [TestCase("LOAD(RTC,\"2024-02-01\");", "2024-02-01")]
    [TestCase("LOAD(stText.curRel,4);", "curRel")]
    [TestCase("SETUP(SPI){set=\"96NY\";}", "96NY")]
    [TestCase("CALC(f,2,\"ASIN\");", "ASIN")]
    [TestCase("CALC(f,0,5,\"ATAN2\");", "zero operand")]
    [TestCase("STYLE(s,Text){xTrim=N;}", "sources differ")]
    public void What_no_source_settles_gets_a_note_and_the_program_goes_on(string line, string word)
    {
        var desk = new Desk($"{line} LOAD(RS2,\"x\");");
        Assert.That(desk.Sent(), Is.EqualTo("x"));
        Assert.That(desk.Module.Notes.Single().Message, Does.Contain(word));
    }
}
